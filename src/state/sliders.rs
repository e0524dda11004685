//! The sliders of m, n and J. They stop only where there is a class, so they lead to no error.

use hexwell::math::{Index, MAX_INDEX, SimilarityClass};

use super::{Action, Direction, Origin, State, named, selection::LONGEST_GAP};

named! {
    Slider { M = "m", N = "n", Index = "J" }
}

/// The positions on the logarithmic scale of J.
const INDEX_POSITIONS: u64 = 1000;
/// The greatest m and the greatest n of a class within the limit, rounded down a little.
const LARGEST_M: u64 = 1_154_700_500;
const LARGEST_N: u64 = 999_999_990;

impl State {
    /// The class that drags, and the slider and the stepper of J, stay in, if a view asks for that.
    pub fn kept_class(&self) -> Option<SimilarityClass> {
        let is_kept = self.options.iter().any(|(_, options)| options.keeps_class());
        let is_pair = matches!(self.selection.origin, Origin::Pair(..));
        if is_kept && !is_pair && self.asked.is_none() { self.selection.class() } else { None }
    }
}

impl Slider {
    pub fn value(self, state: &State) -> Option<u64> {
        match self {
            Self::M => state.selection.pair().map(|(m, _)| m),
            Self::N => state.selection.pair().map(|(_, n)| n),
            Self::Index => Some(state.index()),
        }
    }

    /// The least round number that holds the value: a power of 1000 for J, and for m and n one of
    /// 30, 100, 300, 1000 and so on.
    fn range_for(self, state: &State) -> u64 {
        let value = self.value(state).unwrap_or(1);
        let largest = match self {
            Self::M => LARGEST_M,
            Self::N => LARGEST_N,
            Self::Index => {
                let mut ends = (1..6).map(|power| 1000u64.pow(power));
                return ends.find(|&end| end >= value).unwrap_or(MAX_INDEX);
            }
        };
        let mut ends = (1..=9).flat_map(|power| [3 * 10u64.pow(power), 10u64.pow(power + 1)]);
        let end = ends.find(|&end| end >= value).unwrap_or(u64::MAX);
        end.min(largest.max(value))
    }

    /// The admissible pair with this value, whose other number is as near as can be to the state's.
    fn pair_at(self, state: &State, value: u64) -> Option<SimilarityClass> {
        let (m, n) = state.selection.pair().unwrap_or((1, 1));
        // The pair needs n ≤ m ≤ 2n, and its index n(2m − n) must stay within the limit.
        let start = if self == Self::M {
            let excess = value.checked_mul(value)?.saturating_sub(MAX_INDEX).isqrt();
            n.min(value - excess).max(value.div_ceil(2))
        } else {
            let greatest_m = (MAX_INDEX.checked_div(value)? + value) / 2;
            m.min(2 * value).min(greatest_m).max(value)
        };
        // Of two that are equally near, the one that moves the same way keeps more of the shape.
        let sign = Direction::forward_if(Some(value) > self.value(state)).sign();
        let offsets = (0..LONGEST_GAP as i64).flat_map(|step| [sign * step, -sign * step]);
        offsets.filter_map(|offset| start.checked_add_signed(offset)).find_map(|other| {
            let (m, n) = if self == Self::M { (value, other) } else { (other, value) };
            SimilarityClass::new(m, n).ok()
        })
    }

    /// The number that every stop is a multiple of.
    fn stride(self, state: &State) -> u64 {
        match state.kept_class() {
            Some(class) if self == Self::Index => class.index(),
            _ => 1,
        }
    }

    /// The action that goes to this value, if the slider stops there.
    fn stop_at(self, state: &State, value: u64) -> Option<Action> {
        if self != Self::Index {
            return self.pair_at(state, value).map(Action::Class);
        }
        let selection = state.selection;
        let is_flawed_pair = matches!(selection.origin, Origin::Pair(..));
        // The index of a pair that is not admissible is kept, but not the pair.
        if is_flawed_pair && selection.member.is_some() && value == selection.lattice.index() {
            return Some(Action::Lattice(selection.lattice));
        }
        let has_class = match state.kept_class() {
            Some(class) => class.at_index(value).is_some(),
            None => Index::new(value).ok()?.obstruction().is_none(),
        };
        has_class.then_some(Action::Index(value))
    }

    /// The next stop in one direction; `None` at the end.
    pub(super) fn step(self, state: &State, direction: Direction) -> Option<Action> {
        let value = self.value(state).unwrap_or(1);
        let stride = self.stride(state);
        let values = (1..LONGEST_GAP as i64).filter_map(|step| {
            (value / stride).checked_add_signed(direction.sign() * step)?.checked_mul(stride)
        });
        let stop = values.filter_map(|value| self.stop_at(state, value)).next();
        // Where the fields are empty, either way leads back to a pair.
        stop.or_else(|| {
            self.value(state).is_none().then_some(Action::Class(SimilarityClass::HEXAGONAL))
        })
    }
}

/// The positions on one slider.
pub struct Track {
    pub first: u64,
    pub last: u64,
    pub thumb: u64,
}

/// How far the sliders reach, and how wide their fields are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ranges {
    ends: [u64; 3],
    /// The most digits that m or n can get from any slider. J can get twice as many.
    pub digits: usize,
}

impl Ranges {
    /// The shortest ranges that hold the state's values.
    pub fn new(state: &State) -> Self {
        let ends = [Slider::M, Slider::N, Slider::Index].map(|slider| slider.range_for(state));
        let largest = ends[0].max(ends[1]).max(ends[2].isqrt());
        Self { ends, digits: (2 * largest).ilog10() as usize + 1 }
    }

    /// The ranges in the middle of a drag. None shrinks and no field widens, so that the slider in
    /// hand stays as it is.
    pub fn holding(self, state: &State) -> Self {
        let needed = Self::new(state).ends;
        Self { ends: [0, 1, 2].map(|at| needed[at].max(self.ends[at])), ..self }
    }

    pub fn track(self, slider: Slider, state: &State) -> Track {
        let value = slider.value(state).unwrap_or(1);
        let end = self.ends[slider as usize];
        if slider != Slider::Index {
            return Track { first: 1, last: end, thumb: value };
        }
        let share = (value as f64).log(end as f64);
        let thumb = (share * INDEX_POSITIONS as f64).round() as u64;
        Track { first: 0, last: INDEX_POSITIONS, thumb }
    }

    /// The stop that is nearest to a position.
    pub fn stop(self, slider: Slider, state: &State, position: u64) -> Option<Action> {
        let end = self.ends[slider as usize];
        let value = match slider {
            Slider::Index if position < INDEX_POSITIONS => {
                (end as f64).powf(position as f64 / INDEX_POSITIONS as f64).round() as u64
            }
            Slider::Index => end,
            _ => position.clamp(1, end),
        };
        let stride = slider.stride(state);
        let count = (value + stride / 2) / stride;
        let nearby =
            (0..LONGEST_GAP).flat_map(|step| [count + step, count.saturating_sub(step + 1)]);
        nearby
            .filter(|&count| count <= end / stride)
            .find_map(|count| slider.stop_at(state, count * stride))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::{Stepper, tests::open};

    const ALL: [Slider; 3] = [Slider::M, Slider::N, Slider::Index];

    #[test]
    fn every_position_stops_at_a_class_within_the_range_and_near_the_thumb() {
        for link in ["", "J=2", "m=6&n=4", "m=203&n=102", "m=10^9&n=999999997", "m=1&n=10^9"] {
            let state = open(link);
            let ranges = Ranges::new(&state);
            for slider in ALL {
                let Track { first, last, .. } = ranges.track(slider, &state);
                for position in (0..=30).map(|step| first + (last - first) * step / 30) {
                    let next = state.after(ranges.stop(slider, &state, position)).unwrap();
                    assert_eq!(next.selection.origin, Origin::Member, "{link} {position}");
                    let Track { last: end, thumb, .. } = ranges.holding(&next).track(slider, &next);
                    assert!(
                        end == last && thumb.abs_diff(position) <= 1 + last / 9,
                        "{link} {position}"
                    );
                }
            }
        }
    }

    #[test]
    fn while_the_shape_is_kept_the_index_moves_through_the_members_of_its_class() {
        let is_norm = |k: &u64| (0..=*k).any(|x| (0..=x).any(|y| x * x + x * y + y * y == *k));
        let mut state = open("m=5&n=3&keep=1");
        for scale in (2..40).filter(is_norm) {
            state = state.after(state.step(Stepper::Index, Direction::Forward)).unwrap();
            assert_eq!((state.selection.pair(), state.index()), (Some((5, 3)), 21 * scale));
        }
        for link in ["m=5&n=3&keep=1", "m=10^9&n=999999997&keep=1", "m=3&n=2&J=8e16&keep=1"] {
            let state = open(link);
            for position in (0..=INDEX_POSITIONS).step_by(50) {
                let stop = Ranges::new(&state).stop(Slider::Index, &state, position).unwrap();
                assert_eq!(state.after([stop]).unwrap().selection.pair(), state.selection.pair());
            }
        }
    }

    #[test]
    fn a_step_goes_to_the_next_value_and_moves_the_other_number_least() {
        let all: Vec<[u64; 2]> = (1..=90u64)
            .flat_map(|m| (1..=m).map(move |n| [m, n]))
            .filter(|&[m, n]| m <= 2 * n && (m + n) % 3 != 0 && (2..=n).all(|d| m % d + n % d > 0))
            .collect();
        for &from in all.iter().filter(|pair| (3..40).contains(&pair[0])) {
            let state = open(&format!("m={}&n={}", from[0], from[1]));
            for (own, forwards) in [(0, true), (0, false), (1, true), (1, false)] {
                let cost = |to: [u64; 2]| [own, 1 - own].map(|at| to[at].abs_diff(from[at]));
                let ahead = all
                    .iter()
                    .filter(|to| to[own] != from[own] && (to[own] > from[own]) == forwards);
                let next =
                    state.after(ALL[own].step(&state, Direction::forward_if(forwards))).unwrap();
                let reached = next.selection.class().unwrap().pair().into();
                assert_eq!(Some(cost(reached)), ahead.map(|&to| cost(to)).min(), "{from:?}");
            }
        }
    }
}
