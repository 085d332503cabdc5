//! Keys whose value is one of a few words. Each word is written once, beside what it means, so that no reader compares text.

use super::key::{Key, Kind};

/// What the words of one key mean. [`choice!`] implements it, and `Fields::choice` reads it.
pub trait Choice: Copy + 'static {
    const KEY: &'static Key;
    const WORDS: &'static [&'static str];
    /// One for each word.
    const MEANINGS: &'static [Self];

    fn of(word: &str) -> Option<Self> {
        Self::WORDS.iter().position(|known| *known == word).map(|index| Self::MEANINGS[index])
    }

    /// As it is typed; empty for a value that no word chooses.
    fn word(self) -> &'static str
    where
        Self: PartialEq,
    {
        Self::MEANINGS.iter().position(|meaning| *meaning == self).map_or("", |index| Self::WORDS[index])
    }
}

/// The kind of the key that chooses a `T`.
pub const fn one_of<T: Choice>() -> Kind {
    Kind::Word(T::WORDS)
}

/// Gives a key's words their meanings: the variants of a new `enum`, or values of a type that exists.
macro_rules! choice {
    ($key:ident: enum $name:ident { $($word:literal => $variant:ident),+ $(,)? }) => {
        #[derive(Clone, Copy, PartialEq, Eq)]
        pub(in crate::model) enum $name { $($variant),+ }
        choice!($key: $name { $($word => $name::$variant),+ });
    };
    ($key:ident: $name:ty { $($word:literal => $meaning:expr),+ $(,)? }) => {
        impl $crate::model::choice::Choice for $name {
            const KEY: &'static $crate::model::key::Key = &$key;
            const WORDS: &'static [&'static str] = &[$($word),+];
            const MEANINGS: &'static [Self] = &[$($meaning),+];
        }
    };
}
pub(super) use choice;
