//! All members of the class at this index, as cells round the origin.

use super::captions::{Captions, answer_or};
use crate::{
    drawing::{Figure, Role, Swatch, Text},
    views::lattice::screen::{
        Shown,
        members::{self, MOST_CELLS},
    },
};

const MOST_NUMBERED: usize = 24;
/// More cells than this get thinner edges.
const MOST_BOLD_CELLS: usize = 12;

pub fn cells(shown: &Shown, figure: &mut Figure, captions: &mut Captions) {
    let Some(members) = members::all(shown) else { return };
    let Some((family, own)) = shown.scene.state.selection.member else { return };
    let theme = shown.scene.theme;
    let count = members.len();
    let color = shown.cell_color(Some(family.class()));
    let edge = color.mix(theme.ink, 0.25);
    if count > MOST_CELLS {
        figure.scatter(count, |at| members[at].far_corner(shown), 1.75 * theme.scale, edge);
        let words = format!("far corners of all {count} cells");
        captions
            .explain(Swatch::Dot(edge, 2.5), answer_or(theme, words, "far corners of the cells"));
        return;
    }
    let fill = color.fade((0.7 / count as f64).min(0.12));
    let pen = figure.pen(edge, if count > MOST_BOLD_CELLS { 0.75 } else { 1.25 });
    for (position, member) in members.iter().enumerate() {
        if position != own {
            figure.polygon(&member.cell(shown), fill);
            figure.outline(&member.cell(shown), pen);
            figure.disc(member.far_corner(shown), 3.0 * theme.scale, edge);
        }
    }
    let words = match count {
        1 => "the only one of this shape and size".into(),
        _ => format!("all {count} of this shape and size"),
    };
    let counted = theme.keeps(Role::Answer, (Swatch::Rhombus(family.class().degrees()), words));
    captions.legend.push(counted.unwrap_or((Swatch::Line(pen), "same shape and size".into())));
}

/// Writes each member's number at its far corner.
pub fn numbers(shown: &Shown, figure: &mut Figure, _: &mut Captions) {
    let Some(members) = members::all(shown) else { return };
    let Some((_, own)) = shown.scene.state.selection.member else { return };
    let theme = shown.scene.theme;
    let write = |figure: &mut Figure, position: usize, corner, color| {
        let number = Text::new(corner, (position + 1).to_string(), theme.normal_type(), color);
        figure.label(number.bold(), corner - shown.origin(), 9.0 * theme.scale);
    };
    figure.draw_as(Role::Answer, |figure| {
        for (position, member) in members.iter().enumerate() {
            if position == own {
                write(figure, position, shown.cell()[2], theme.accent);
            } else if members.len() <= MOST_NUMBERED {
                write(figure, position, member.far_corner(shown), theme.ink);
            }
        }
    });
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
            let shown = Shown::new(&stage.scene(Pane::Lattice));
            let corner = members::all(&shown).unwrap()[position].far_corner(&shown);
            stage.perform(Pane::Lattice, Gesture::Tap(corner));
            assert_eq!(stage.state.selection.member.unwrap().1, position);
            assert!(Shown::new(&stage.scene(Pane::Lattice)).cell()[2].distance(corner) < 1e-6);
        }
    }
}
