//! All members of the class at this index, as cells round the origin.

use std::rc::Rc;

use hexwell::math::{Eisenstein, Sublattice};
use kurbo::{Point, Vec2};

use super::{
    multiplier::{basis_of, spread},
    options::Options,
    pose::{Shown, plane},
};
use crate::{
    drawing::{Figure, LegendEntry, Swatch, Text},
    state::ViewOptions,
    views::common::{Scene, least},
};

/// More cells than this would be a blur, so then only their far corners are drawn.
const MOST_CELLS: usize = 48;
const MOST_NUMBERED: usize = 24;

#[derive(Clone, Copy)]
pub struct Member {
    pub lattice: Sublattice,
    pub alpha: Eisenstein,
    sides: [Vec2; 2],
}

impl Member {
    fn cell(&self, shown: &Shown) -> [Point; 4] {
        let [u, v] = self.sides;
        [Vec2::ZERO, u, u + v, v].map(|corner| shown.viewport.screen(corner.into()))
    }
}

/// The members in the order of their numbers, if they are shown.
fn all(scene: &Scene) -> Option<Rc<Vec<Member>>> {
    let (family, _) =
        scene.state.selection.member.filter(|_| Options::of(scene.state).shows_members)?;
    let member = |(position, lattice)| {
        let alpha = spread(family, position, &lattice)?;
        Some(Member { lattice, alpha, sides: basis_of(family.class(), alpha)?.map(plane) })
    };
    Some(scene.work.memo(family, || family.members().enumerate().filter_map(member).collect()))
}

/// The other member whose far corner is near a place.
pub fn at(scene: &Scene, shown: &Shown, place: Point) -> Option<Member> {
    let members = all(scene)?;
    let reach = if members.len() > MOST_CELLS { 10.0 } else { 32.0 * scene.theme.scale };
    let distance = |member: &&Member| member.cell(shown)[2].distance(place);
    let nearest = least(members.iter(), distance).filter(|member| distance(member) < reach);
    nearest.copied().filter(|member| member.lattice != scene.state.selection.lattice)
}

/// The cell of a member that is shown.
pub fn cell_of(scene: &Scene, shown: &Shown, lattice: &Sublattice) -> Option<[Point; 4]> {
    let index = scene.state.selection.lattice.index();
    let members = all(scene).filter(|_| lattice.index() == index)?;
    members.iter().find(|member| member.lattice == *lattice).map(|member| member.cell(shown))
}

pub fn draw(scene: &Scene, shown: &Shown, figure: &mut Figure, legend: &mut Vec<LegendEntry>) {
    let (Some(members), Some((family, own))) = (all(scene), scene.state.selection.member) else {
        return;
    };
    let (count, theme, degrees) = (members.len(), scene.theme, family.class().degrees());
    let color = theme.angle_color(degrees);
    let edge = color.mix(theme.ink, 0.25);
    if count > MOST_CELLS {
        figure.scatter(count, |at| members[at].cell(shown)[2], 1.75 * theme.scale, edge);
        return legend.push((Swatch::Dot(edge, 2.5), format!("far corners of all {count} cells")));
    }
    let strength = (0.7 / count as f64).min(0.12);
    for (_, member) in members.iter().enumerate().filter(|&(position, _)| position != own) {
        let cell = member.cell(shown);
        figure.polygon(&cell, color.fade(strength));
        figure.outline(&cell, figure.pen(edge, if count > 12 { 0.75 } else { 1.25 }));
        figure.disc(cell[2], 3.0 * theme.scale, edge);
    }
    let words = if count == 1 { "the only member".into() } else { format!("all {count} members") };
    legend.push((Swatch::Rhombus(degrees), words));
}

/// Writes each member's number at its far corner.
pub fn label(scene: &Scene, shown: &Shown, figure: &mut Figure) {
    let (Some(members), Some((_, own))) = (all(scene), scene.state.selection.member) else {
        return;
    };
    let theme = scene.theme;
    for (position, member) in members.iter().enumerate() {
        if position == own || members.len() <= MOST_NUMBERED {
            let (corner, color) = match position == own {
                true => (shown.cell()[2], theme.accent),
                false => (member.cell(shown)[2], theme.ink),
            };
            let number = Text::new(corner, (position + 1).to_string(), theme.normal_type(), color);
            figure.label(number.bold(), corner - shown.origin(), 9.0 * theme.scale);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        drawing::Gesture,
        views::{Pane, tests::Stage},
    };

    #[test]
    fn a_tap_on_a_members_number_selects_it_and_its_cell_stays_put() {
        let mut stage = Stage::new("J=56&members=1");
        for position in (0..6).rev() {
            let scene = stage.scene(Pane::Lattice);
            let cell = all(&scene).unwrap()[position].cell(&Shown::new(&scene));
            stage.perform(Pane::Lattice, Gesture::Tap(cell[2]));
            assert_eq!(stage.state.selection.member.unwrap().1, position);
            assert!(Shown::new(&stage.scene(Pane::Lattice)).cell()[2].distance(cell[2]) < 1e-6);
        }
    }
}
