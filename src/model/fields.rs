//! A block's values, by key. Reading a value logs it for the report's table of inputs.

use super::choice::Choice;
use super::formula::Origin;
use super::idle::ReadKey;
use super::key::{Child, Key, Need, Role, Spec};
use super::materials::Material;
use super::remark::Remark;
use super::seismic::Lateral;
use super::value::Value;
use crate::record::{Basis, Input, Provenance, Q};
use crate::source::{Diagnostic, Span, list};
use crate::syntax::{Block, Word};
use crate::units::{Amount, Dim, UnitSystem};

#[derive(Clone, Debug)]
pub struct Field {
    pub key: &'static Key,
    pub value: Value,
    pub key_span: Span,
    typed: Word,
    provenance: Provenance,
    is_used: bool,
    why_idle: Option<&'static str>,
}

impl Field {
    pub fn new(key: &'static Key, value: Value, typed: &Word, key_span: Span, provenance: Provenance) -> Field {
        Field { key, value, key_span, typed: typed.clone(), provenance, is_used: false, why_idle: None }
    }

    /// This entry of `standards`, as the value of a block's key.
    pub fn standing_in_for(&self, key: &'static Key) -> Field {
        let mut field = Field { key, provenance: Provenance::Standards, is_used: false, ..self.clone() };
        if let Value::Quantity { quantity, .. } = &mut field.value {
            *quantity = quantity.named(&key.symbol);
        }
        field
    }

    fn text(&self, units: UnitSystem) -> String {
        match &self.value {
            Value::Quantity { quantity, formula, .. } if formula.is_literal() => quantity.amount().trade_text(units),
            Value::Quantity { quantity, .. } => {
                format!("{} = {}", self.typed.text, quantity.amount().trade_text(units))
            }
            Value::Word(word) => (*word).to_owned(),
            Value::Shape(shape) => shape.name.clone(),
            Value::Grade(grade) => grade.name.to_owned(),
            Value::Bolt(grade) => grade.name(),
            Value::Diameter(size) => size.name(),
            Value::Electrode(electrode) => electrode.name.to_owned(),
            Value::Lengths(_) | Value::Text(_) | Value::Date(_) => self.typed.text.clone(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Fields {
    pub name: &'static str,
    pub role: Role,
    pub spec: &'static Spec,
    pub label: String,
    pub span: Span,
    /// The rows of a table that it was made from.
    pub origin: Option<String>,
    pub basis: Basis,
    pub forces_only: bool,
    /// That of the joint that it stands in, once it is being read.
    pub lateral: Lateral,
    pub entries: Vec<Field>,
    pub children: Vec<Fields>,
    pub remarks: Vec<Remark>,
    pub materials: Vec<Material>,
    /// Whether its own entries are all present and readable.
    pub is_sound: bool,
    /// Whether every block and remark in it could be read.
    pub is_whole: bool,
    /// Whether `gage` beside one line of bolts in an angle is not to be taken as its heel gage.
    pub sets_lone_gage_aside: bool,
    derived: Vec<Input>,
}

impl Fields {
    pub fn new(block: &Block, declared: &Child, spec: &'static Spec, basis: Basis, forces_only: bool) -> Fields {
        Fields {
            name: declared.name,
            role: declared.role,
            spec,
            label: block.label.as_ref().map(|label| label.text.clone()).unwrap_or_default(),
            span: block.header,
            origin: block.origin.clone(),
            basis,
            forces_only,
            lateral: Lateral::default(),
            entries: Vec::new(),
            children: Vec::new(),
            remarks: Vec::new(),
            materials: Vec::new(),
            is_sound: true,
            is_whole: !block.damaged,
            sets_lone_gage_aside: false,
            derived: Vec::new(),
        }
    }

    /// `gusset_to_beam welded`, or `load "W"`.
    pub fn heading(&self) -> String {
        let label = if self.label.is_empty() { String::new() } else { format!("\"{}\"", self.label) };
        [self.name, self.spec.variant, &label]
            .iter()
            .filter(|word| !word.is_empty())
            .copied()
            .collect::<Vec<_>>()
            .join(" ")
    }

    pub fn has(&self, key: &Key) -> bool {
        self.field(key).is_some()
    }

    /// Whether the block itself gives the key, rather than `standards` or a default.
    pub fn gives(&self, key: &Key) -> bool {
        self.field(key).is_some_and(|field| field.provenance == Provenance::Given)
    }

    pub fn value(&mut self, key: &Key) -> Option<&Value> {
        let field = self.entries.iter_mut().find(|field| field.key.name == key.name)?;
        field.is_used = true;
        Some(&field.value)
    }

    pub fn optional(&mut self, key: &Key) -> Option<Q> {
        if let Value::Quantity { quantity, .. } = self.value(key)? { Some(*quantity) } else { None }
    }

    /// A key's value, without reading it.
    pub fn peek(&self, key: &str) -> Option<&Value> {
        self.entries.iter().find(|field| field.key.name == key).map(|field| &field.value)
    }

    pub fn peek_number(&self, key: &str) -> Option<f64> {
        if let Value::Quantity { quantity, .. } = self.peek(key)? { Some(quantity.value) } else { None }
    }

    /// Accepts a key that has no effect here, with a warning. `why` completes "… has no effect:".
    pub fn ignore(&mut self, key: &Key, why: &'static str) {
        self.set_idle(key, Some(why));
    }

    /// Takes back [`Fields::ignore`], for a key that has a use after all.
    pub fn heed(&mut self, key: &Key) {
        self.set_idle(key, None);
    }

    fn set_idle(&mut self, key: &Key, why: Option<&'static str>) {
        if let Some(field) = self.entries.iter_mut().find(|field| field.key.name == key.name) {
            (field.is_used, field.why_idle) = (true, why);
        }
    }

    /// A quantity that must be there. One that only checks need is NaN in a joint that has none.
    pub fn quantity(&mut self, key: &Key) -> Result<Q, Diagnostic> {
        let unneeded = (key.need == Need::ForChecks && self.forces_only).then_some(Q::new(f64::NAN, Dim::LENGTH));
        self.optional(key).or(unneeded).ok_or_else(|| self.missing(&[key]))
    }

    /// A quantity, or else a default that depends on the rest of the block.
    pub fn or(&mut self, key: &'static Key, default: impl Into<Q>) -> Q {
        self.optional(key).unwrap_or_else(|| {
            let amount: Amount = default.into().amount();
            self.assume(key, amount.trade_text(self.basis.units));
            Q::from(amount).named(&key.symbol)
        })
    }

    /// A quantity whose default is worked out later, and logged by its description.
    pub fn or_later(&mut self, key: &'static Key) -> Option<Q> {
        let given = self.optional(key);
        if let (None, Need::Derived(description), false) = (given, key.need, self.forces_only)
            && self.spec.key(key.name).is_some()
        {
            self.assume(key, description.to_owned());
        }
        given
    }

    /// Logs a default.
    pub fn assume(&mut self, key: &'static Key, value: String) {
        self.derived.push(Input { key: key.name, value, provenance: Provenance::Default });
    }

    pub fn count(&mut self, key: &Key) -> Result<usize, Diagnostic> {
        Ok(self.quantity(key)?.value as usize)
    }

    /// Empty if the key is absent or holds no word.
    pub fn word(&mut self, key: &Key) -> &'static str {
        if let Some(Value::Word(word)) = self.value(key) { word } else { "" }
    }

    /// `None` if its key is absent or holds no word.
    pub fn choice<T: Choice>(&mut self) -> Option<T> {
        T::of(self.word(T::KEY))
    }

    /// A choice, without reading it.
    pub fn peek_choice<T: Choice>(&self) -> Option<T> {
        if let Value::Word(word) = self.peek(T::KEY.name)? { T::of(word) } else { None }
    }

    pub fn flag(&mut self, key: &Key) -> bool {
        self.word(key) == "true"
    }

    pub fn text(&mut self, key: &Key) -> String {
        if let Some(Value::Text(text)) = self.value(key) { text.clone() } else { String::new() }
    }

    /// For a value that comes from a transfer force, how it was typed and where that is worked.
    pub fn derivation(&self, key: &Key) -> Option<String> {
        let field = self.field(key)?;
        let Value::Quantity { formula, .. } = &field.value else { return None };
        let place = |origin: &Origin| {
            format!("calc {} under {}", origin.calc, origin.combination.as_deref().unwrap_or_default())
        };
        let places: Vec<String> = formula.origins.iter().map(place).collect();
        (!places.is_empty())
            .then(|| format!("{} = {}, from {}", key.name, field.typed.text.trim(), places.join(" and ")))
    }

    pub fn take_child(&mut self, name: &str) -> Option<Fields> {
        let index = self.children.iter().position(|child| child.name == name)?;
        Some(self.children.remove(index))
    }

    /// An error at a key's value, or at the block if it does not give the key.
    pub fn error(&self, key: &Key, message: impl Into<String>, hint: impl Into<String>) -> Diagnostic {
        let at = |span| Diagnostic::error(span, message).hint(hint);
        match self.field(key).map(|field| (field.provenance, field.typed.span)) {
            Some((Provenance::Given, typed)) => at(typed),
            Some((Provenance::Standards, typed)) => at(self.span).mark(typed, "taken from `standards`"),
            _ => at(self.span),
        }
    }

    pub fn missing(&self, keys: &[&Key]) -> Diagnostic {
        let names: Vec<String> = keys.iter().map(|key| format!("`{}`", key.name)).collect();
        let mends: Vec<String> = keys.iter().map(|key| format!("`{} = …` ({})", key.name, key.help)).collect();
        Diagnostic::error(self.span, format!("`{}` has no {}", self.heading(), list(names)))
            .hint(format!("add {}", mends.join(", ")))
    }

    pub fn missing_block(&self, child: &Child) -> Diagnostic {
        let variants: Vec<&str> =
            child.variants.iter().map(|spec| spec.variant).filter(|variant| !variant.is_empty()).collect();
        let mut hint = match (variants.is_empty(), child.is_labeled) {
            (true, false) => format!("add `{} {{ … }}`", child.name),
            (true, true) => format!("add `{} \"name\" {{ … }}`", child.name),
            (false, _) => format!("add `{} KIND {{ … }}`, where KIND is {}", child.name, list(variants)),
        };
        if child.need == Need::ForChecks {
            hint += "; or set `scope = forces` for the interface forces alone";
        }
        Diagnostic::error(self.span, format!("`{}` has no `{}`", self.heading(), child.name)).hint(hint)
    }

    /// Errors for the keys that were given but that nothing read.
    pub fn unused(&self) -> Vec<Diagnostic> {
        let idle = self.entries.iter().filter(|field| !field.is_used && field.provenance == Provenance::Given);
        let error = |field: &Field| {
            let hint = format!("remove it: it is the {}", field.key.help);
            Diagnostic::error(field.key_span, format!("`{}` has no effect here", field.key.name)).hint(hint)
        };
        idle.map(error).collect()
    }

    /// Those that were typed, here or in `standards`, and have been read.
    pub fn read_keys(&self) -> Vec<ReadKey> {
        let read = self.entries.iter().filter(|field| field.is_used && field.provenance != Provenance::Default);
        read.map(|&Field { key, key_span, provenance, why_idle, .. }| ReadKey {
            key,
            span: key_span,
            provenance,
            why_idle,
        })
        .collect()
    }

    /// What has been read, in the order of the declaration.
    pub fn inputs(&self) -> Vec<Input> {
        let used = self.entries.iter().filter(|field| field.is_used);
        let read = used.map(|field| Input {
            key: field.key.name,
            value: field.text(self.basis.units),
            provenance: field.provenance,
        });
        let mut inputs: Vec<Input> = read.chain(self.derived.iter().cloned()).collect();
        inputs.sort_by_key(|input| self.spec.keys().position(|key| key.name == input.key));
        inputs
    }

    fn field(&self, key: &Key) -> Option<&Field> {
        self.entries.iter().find(|field| field.key.name == key.name)
    }
}
