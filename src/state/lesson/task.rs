//! A task: when it is done, and what to say of a move that does not do it.

use hexwell::math::{Family, Index, SimilarityClass};
use itertools::Itertools;
use serde::{Deserialize, Serialize};

use crate::{notation::number::fixed, state::Selection};

/// A longer path is not spelled out in a response.
const LONGEST_SPOKEN_PATH: u64 = 8;

/// A task is done when the selection is well-rounded, and meets every condition that is given.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
#[serde(default)]
pub struct Task {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub index: Option<u64>,
    /// The class's m and n.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub class: Option<[u64; 2]>,
    /// The least index of the class.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub least: Option<u64>,
    /// Whether no class of the index has a greater minimum.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub best: Option<bool>,
    /// The generators on the path from the root, as in `"451"`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub path: Option<String>,
    pub hint: String,
    /// The response to a well-rounded selection that fails, in place of the usual one. Names in
    /// braces stand for its facts.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub miss: Option<String>,
    pub done: String,
}

impl Task {
    pub fn is_met_by(&self, selection: &Selection) -> bool {
        selection.member.is_some_and(|(family, _)| self.shortfall(family).is_none())
    }

    /// Something short and true about a selection that does not meet it; `None` if it does.
    pub fn response_to(&self, selection: &Selection) -> Option<String> {
        let Some((family, _)) = selection.member else {
            return Some(why_not_well_rounded(selection).into());
        };
        let usual = self.shortfall(family)?;
        Some(with_facts(self.miss.as_deref().unwrap_or(usual), family))
    }

    /// The first condition that a family fails, as a response.
    fn shortfall(&self, family: Family) -> Option<&'static str> {
        let class = family.class();
        if self.index.is_some_and(|index| index != family.index()) {
            Some("This one is well-rounded, but its index is {index}.")
        } else if self.class.is_some_and(|pair| pair != <[u64; 2]>::from(class.pair())) {
            Some("This one is well-rounded, but has another shape: its angle is {angle}.")
        } else if self.least.is_some_and(|least| least != class.index()) {
            Some("The smallest member of this class has index {least}.")
        } else if self.path.as_deref().is_some_and(|path| !has_path(class, path)) {
            Some("The address of this class is {path}.")
        } else {
            match self.best {
                Some(true) if !is_best(family) => {
                    Some("Its minimum is {minimum}, and another class of this index does better.")
                }
                Some(false) if is_best(family) => Some("This is the best class of its index."),
                _ => None,
            }
        }
    }
}

fn why_not_well_rounded(selection: &Selection) -> &'static str {
    let [u, v] = selection.handles();
    if u.norm() == v.norm() {
        "These arrows are equal, but a shorter one exists: the circle meets two other dots first."
    } else {
        "Here the nearest dots are just two, on one line, so it is not well-rounded."
    }
}

fn is_best(family: Family) -> bool {
    Index::new(family.index()).is_ok_and(|index| {
        index.unranked_classes().iter().all(|other| other.minimum() <= family.minimum())
    })
}

/// The numbers of the generators that lead from the root to a class, one a step.
fn generators(class: SimilarityClass) -> impl Iterator<Item = u8> {
    class.path().into_iter().flat_map(|run| (0..run.length).map(move |_| run.generator.number()))
}

fn has_path(class: SimilarityClass, path: &str) -> bool {
    generators(class).map(|number| b'0' + number).eq(path.bytes())
}

fn spoken_path(class: SimilarityClass) -> String {
    match class.path().iter().map(|run| run.length).sum() {
        0 => "empty, as it is the root".into(),
        1..=LONGEST_SPOKEN_PATH => {
            generators(class).map(|number| format!("$M_{number}$")).join(", ")
        }
        length => format!("{length} steps long"),
    }
}

fn with_facts(response: &str, family: Family) -> String {
    let class = family.class();
    let facts = [
        ("{m}", class.pair().0.to_string()),
        ("{n}", class.pair().1.to_string()),
        ("{index}", family.index().to_string()),
        ("{least}", class.index().to_string()),
        ("{minimum}", family.minimum().to_string()),
        ("{angle}", format!("{}°", fixed(class.degrees(), 2))),
        ("{path}", spoken_path(class)),
    ];
    facts.iter().fold(response.into(), |text, (name, value)| text.replace(name, value))
}
