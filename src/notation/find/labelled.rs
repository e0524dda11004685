//! Values that wait for the rest of their set, as m does for n.

use hexwell::math::Eisenstein;

use super::{gram, list, statement::Statement, value::Value};
use crate::notation::number::quoted;

const PAIR: [&str; 2] = ["m", "n"];
const BASIS: [&str; 4] = ["x1", "y1", "x2", "y2"];
const GRAM: [&str; 3] = ["uu", "uv", "vv"];

#[derive(Default)]
pub struct Labelled<'a>(Vec<(&'a str, Value)>);

impl<'a> Labelled<'a> {
    pub fn knows(label: &str) -> bool {
        PAIR.contains(&label) || BASIS.contains(&label) || GRAM.contains(&label)
    }

    pub fn add(&mut self, label: &'a str, value: Value) -> Result<(), String> {
        if self.get(label).is_some() {
            return Err(format!("{} is given twice.", quoted(label)));
        }
        self.0.push((label, value));
        Ok(())
    }

    /// Adds what the values say to the statement.
    pub fn finish(self, statement: &mut Statement) -> Result<(), String> {
        if let Some([m, n]) = self.set(PAIR, "m and n")? {
            statement.names.push(list::pair(m.positive("m")?, n.positive("n")?)?);
        }
        if let Some(values) = self.set(BASIS, "x₁, y₁, x₂ and y₂")? {
            let [a, b, c, d] = values.map(Value::coordinate);
            let basis = list::basis([Eisenstein::new(a?, b?), Eisenstein::new(c?, d?)], statement);
            statement.names.push(basis);
        }
        if let Some([uu, uv, vv]) = self.set(GRAM, "u·u, u·v and v·v")? {
            statement.gram_is_due = false;
            statement.names.push(gram::of_matrix([uu, uv, uv, vv])?);
        }
        Ok(())
    }

    fn get(&self, label: &str) -> Option<Value> {
        self.0.iter().find(|(own, _)| *own == label).map(|&(_, value)| value)
    }

    /// The values of a set, which come all together or not at all.
    fn set<const N: usize>(
        &self,
        labels: [&str; N],
        names: &str,
    ) -> Result<Option<[Value; N]>, String> {
        let values: Vec<Value> = labels.into_iter().filter_map(|label| self.get(label)).collect();
        if values.is_empty() {
            return Ok(None);
        }
        values.try_into().map(Some).map_err(|_| format!("{names} are needed together."))
    }
}
