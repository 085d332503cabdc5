//! Sizes as the trade writes them: 5/8 in., 2'-8 1/4".

use super::{Amount, Dim, MM_PER_INCH, UnitSystem};

/// From this length up, drawings give feet and inches.
const FEET_FROM: f64 = 24.0;

/// Whether a size was chosen in millimeters, and so takes the Specification's metric tables.
///
/// This goes by the size itself, so that the units of the report never change a result.
pub fn is_metric(inches: f64) -> bool {
    !is_whole(inches * 64.0) && is_whole(inches * MM_PER_INCH * 2.0)
}

fn is_whole(value: f64) -> bool {
    (value - value.round()).abs() < 1e-7
}

/// `1 1/8`, if the length is a whole number of thirty-seconds of an inch.
pub fn trade_inches(inches: f64) -> Option<String> {
    if !is_whole(inches * 32.0) || !(0.0..1e6).contains(&inches) {
        return None;
    }
    let thirty_seconds = (inches * 32.0).round() as u64;
    let (whole, part) = (thirty_seconds / 32, thirty_seconds % 32);
    let halvings = part.trailing_zeros().min(5);
    let fraction = format!("{}/{}", part >> halvings, 32 >> halvings);
    Some(match (whole, part) {
        (_, 0) => whole.to_string(),
        (0, _) => fraction,
        _ => format!("{whole} {fraction}"),
    })
}

/// A length with its unit: in fractions where they are exact, otherwise in decimals.
pub fn size_text(inches: f64, system: UnitSystem) -> String {
    match (system, trade_inches(inches)) {
        (UnitSystem::Us, Some(text)) if inches < FEET_FROM => format!("{text} in."),
        (UnitSystem::Us, Some(_)) => {
            let feet = (inches / 12.0 + 1e-9).floor();
            let rest = (inches - 12.0 * feet).max(0.0);
            let zero = if rest > 1e-6 && rest < 1.0 - 1e-6 { "0 " } else { "" };
            format!("{feet}'-{zero}{}\"", trade_inches(rest).unwrap_or_default())
        }
        _ => Amount { value: inches, dim: Dim::LENGTH }.text(system),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_read_as_on_a_drawing() {
        let cases = [(0.625, "5/8 in."), (1.125, "1 1/8 in."), (32.25, "2'-8 1/4\""), (24.5, "2'-0 1/2\"")];
        for (inches, text) in cases {
            assert_eq!(size_text(inches, UnitSystem::Us), text);
        }
        assert_eq!(size_text(0.515, UnitSystem::Us), "0.515 in.");
        assert_eq!(size_text(20.0 / 25.4, UnitSystem::Si), "20 mm");
    }

    #[test]
    fn a_size_tells_its_own_system() {
        assert!(is_metric(6.0 / 25.4));
        assert!(!is_metric(0.25));
        assert!(!is_metric(5.0));
    }
}
