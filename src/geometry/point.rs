//! Points, which also serve as vectors, and local axes.

use std::ops::{Add, Mul, Neg, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

pub const fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Point {
    /// The unit vector at an angle from the y axis, towards x.
    pub fn from_vertical(degrees: f64) -> Point {
        point(libm::sin(degrees.to_radians()), libm::cos(degrees.to_radians()))
    }

    pub fn dot(self, other: Point) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// Positive when `other` lies counterclockwise of this: the moment of a force `other` acting here.
    pub fn cross(self, other: Point) -> f64 {
        self.x * other.y - self.y * other.x
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// The same direction at unit length; zero stays zero.
    pub fn unit(self) -> Point {
        if self.length() == 0.0 { self } else { self * (1.0 / self.length()) }
    }

    /// Turned a quarter counterclockwise.
    pub fn left(self) -> Point {
        point(-self.y, self.x)
    }

    pub fn midway_to(self, other: Point) -> Point {
        (self + other) * 0.5
    }
}

impl Add for Point {
    type Output = Point;

    fn add(self, other: Point) -> Point {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Point;

    fn sub(self, other: Point) -> Point {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Neg for Point {
    type Output = Point;

    fn neg(self) -> Point {
        point(-self.x, -self.y)
    }
}

impl Mul<f64> for Point {
    type Output = Point;

    fn mul(self, factor: f64) -> Point {
        point(self.x * factor, self.y * factor)
    }
}

/// Local axes at right angles: u along an edge or a brace, v across it. They may be of either hand.
#[derive(Clone, Copy, Debug)]
pub struct Frame {
    pub origin: Point,
    pub u: Point,
    pub v: Point,
}

impl Frame {
    pub fn at(&self, u: f64, v: f64) -> Point {
        self.origin + self.u * u + self.v * v
    }

    /// A point's coordinates in these axes.
    pub fn local(&self, at: Point) -> Point {
        point((at - self.origin).dot(self.u), (at - self.origin).dot(self.v))
    }

    /// The corners of a rectangle, given its ranges in u and v.
    pub fn rectangle(&self, u: [f64; 2], v: [f64; 2]) -> [Point; 4] {
        [self.at(u[0], v[0]), self.at(u[1], v[0]), self.at(u[1], v[1]), self.at(u[0], v[1])]
    }

    /// These axes with y multiplied by `sign`: a gusset's own axes become the joint's.
    pub fn flipped(&self, sign: f64) -> Frame {
        let flip = |at: Point| point(at.x, at.y * sign);
        Frame { origin: flip(self.origin), u: flip(self.u), v: flip(self.v) }
    }
}
