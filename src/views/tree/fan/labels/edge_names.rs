//! Which edges are named, and where.

use kurbo::{Point, Rect};

use super::{Label, Placer, Subject, extent};
use crate::{
    drawing::Role,
    views::tree::fan::{edges::Edge, obstacles::beside, top::HUB_DEPTH},
};

/// The lengths of a node's arm, in pixels before the theme's scale, from which its edges are named:
/// for a trunk, for the selection's parent, and for any other. Those of the selection are named
/// wherever there is room.
const ARM_FOR_TRUNK_EDGES: f64 = 47.0;
const ARM_FOR_EDGE_TO_SELECTION: f64 = 64.0;
const ARM_FOR_EDGES: f64 = 100.0;

/// Where a name is tried: on a straight edge, and beside a curved one if its top is taken.
const SHARES_OF_EDGE: [f64; 8] = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18];
const SHARES_OF_CURVE: [f64; 6] = [0.34, 0.66, 0.25, 0.75, 0.17, 0.83];
/// The name of one of the selection's edges gives up this many pixels of its margin if it must.
const GREATEST_SQUEEZE: f64 = 2.0;

impl Placer<'_> {
    /// Whether it is a straight edge to one of the selection's children, the next to be taken.
    pub(super) fn leaves_selection(&self, edge: &Edge) -> bool {
        edge.is_straight()
            && self.is_selected(edge.parent)
            && self.nodes.all[edge.child].class.is_some()
    }

    /// For the edges that are not named already.
    pub(super) fn is_worth_naming(&self, edge: &Edge) -> bool {
        let parent = &self.nodes.all[edge.parent];
        let child = &self.nodes.all[edge.child];
        if !edge.is_straight() || self.is_selected(edge.parent) || child.class.is_none() {
            return false;
        }
        let has_triple =
            self.theme.needs_room_for(Role::Answer) && self.is_large_enough_for_triple(child);
        let least_arm = match (child.depth == HUB_DEPTH, self.is_selected(edge.child)) {
            // A hub is always told from the others, by its triple or by its edge.
            (true, false) if has_triple => ARM_FOR_TRUNK_EDGES,
            (true, _) => 0.0,
            (false, true) => ARM_FOR_EDGE_TO_SELECTION,
            (false, false) => ARM_FOR_EDGES,
        };
        parent.pose.arm >= least_arm * self.theme.scale
    }

    pub(super) fn name_edges(&mut self, is_wanted: impl Fn(&Self, &Edge) -> bool) {
        for (at, edge) in self.edges.iter().enumerate() {
            if is_wanted(self, edge) {
                self.name_edge(at);
            }
        }
    }

    fn name_edge(&mut self, at: usize) {
        let edge = &self.edges[at];
        let lines = vec![format!("${}$", edge.generator)];
        let size = self.type_size(&self.nodes.all[edge.child]);
        let extent = extent(&lines, size);
        let points = &edge.points;
        let leaves_too_little = points[0].distance(points[1]) < 1.5 * extent.width;
        let places: Vec<Rect> = match edge.bulge {
            Some(bulge) => {
                // Beside the top of the curve or one of its shoulders, or else in a gap at its top.
                let top = points[points.len() / 2];
                let on_shoulder =
                    |at: Point| beside(at, (at - top).normalize() + bulge, 1.5, extent);
                let shoulders =
                    SHARES_OF_CURVE.map(|share| points[(share * points.len() as f64) as usize]);
                let mut places = vec![beside(top, bulge, 1.5, extent)];
                places.extend(shoulders.map(on_shoulder));
                places.push(Rect::from_center_size(top, extent));
                places
            }
            None if leaves_too_little && !self.leaves_selection(edge) => return,
            None => SHARES_OF_EDGE
                .map(|share| Rect::from_center_size(points[0].lerp(points[1], share), extent))
                .into(),
        };
        let first_free = |squeeze: f64| {
            places
                .iter()
                .copied()
                .find(|rect| self.is_free_but_for(edge, rect.inflate(-squeeze, -squeeze)))
        };
        let mut place = first_free(0.0);
        if place.is_none() && self.leaves_selection(edge) {
            place = first_free(GREATEST_SQUEEZE);
        }
        if let Some(rect) = place {
            self.add(Label { subject: Subject::Edge(at), lines, size, rect });
        }
    }
}
