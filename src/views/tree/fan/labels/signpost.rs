//! The label that points to the root.

use kurbo::{Rect, Size};

use super::{Label, Placer, Subject, extent};
use crate::{drawing::Role, notation::number::spaced, views::tree::fan::edges::Edge};

impl Placer<'_> {
    /// Points to the root if that is out of sight: on the edge by which the way to the selection enters
    /// the frame, or else on the first after it that has room.
    pub(super) fn add_signpost(&mut self) {
        let nodes = self.nodes;
        let is_in_frame = |at: &usize| nodes.frame.contains(nodes.all[*at].pose.at);
        if self.way.first().is_some_and(|at| nodes.all[*at].depth == 0 && is_in_frame(at)) {
            return;
        }
        for &at in self.way.iter().skip_while(|at| !is_in_frame(at)) {
            let is_way_in = |edge: &&Edge| edge.child == at && edge.is_straight();
            if let Some(edge) = self.edges.iter().find(is_way_in)
                && let Some(signpost) = self.signpost_on(edge)
            {
                self.add(signpost);
                return;
            }
        }
    }

    fn signpost_on(&self, edge: &Edge) -> Option<Label> {
        let steps = format!("{} steps", spaced(&self.nodes.all[edge.child].depth));
        let mut lines = Vec::from_iter(self.theme.keeps(Role::Answer, steps));
        lines.push("to the root".into());
        let size = self.theme.small_type();
        let extent = extent(&lines, size) + Size::new(10.0, 6.0);
        // It goes as near to the rim as it can, and leaves the edge's last quarter alone.
        let mut places = (1..18).map(|step| {
            let at = edge.points[0].lerp(edge.points[1], f64::from(step) / 24.0);
            Rect::from_center_size(at, extent)
        });
        let rect = places.find(|rect| self.is_free_but_for(edge, rect.inflate(3.0, 3.0)))?;
        Some(Label { subject: Subject::Signpost, lines, size, rect })
    }
}
