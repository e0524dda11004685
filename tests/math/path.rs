use std::iter::successors;

use hexwell::math::{Generator, Run, SimilarityClass, TreePath};

const ROOT: SimilarityClass = SimilarityClass::HEXAGONAL;

fn first_classes() -> impl Iterator<Item = SimilarityClass> {
    successors(Some(ROOT), |class| class.next()).take(150)
}

/// The classes from the root to this one, found one parent at a time.
fn lineage(class: SimilarityClass) -> Vec<SimilarityClass> {
    let parent = |class: &SimilarityClass| class.parent().map(|(parent, _)| parent);
    let mut classes: Vec<_> = successors(Some(class), parent).collect();
    classes.reverse();
    classes
}

#[test]
fn a_path_agrees_with_single_steps() {
    for class in first_classes() {
        let path = TreePath::to(class);
        let lineage = lineage(class);
        assert_eq!(path.depth() + 1, lineage.len() as u64);
        for (from, &ancestor) in lineage.iter().enumerate() {
            assert_eq!(path.ancestor(from as u64), ancestor);
            let next = lineage.get(from + 1).map(|child| child.parent().unwrap().1);
            assert_eq!(path.step(from as u64), next);
            for (to, &descendant) in lineage.iter().enumerate().skip(from) {
                assert_eq!(ancestor.follow(path.between(from as u64, to as u64)), Some(descendant));
            }
        }
        assert_eq!(path.ancestor(u64::MAX), class);
        assert_eq!(path.step(u64::MAX), None);
    }
}

#[test]
fn two_paths_share_what_their_lineages_do() {
    for one in first_classes() {
        let own = lineage(one);
        for other in first_classes() {
            let shared = own.iter().zip(lineage(other)).filter(|(a, b)| **a == *b).count();
            assert_eq!(TreePath::to(one).shared_depth(&TreePath::to(other)) + 1, shared as u64);
            assert_eq!(other.is_ancestor_of(one), other != one && own.contains(&other));
        }
    }
}

#[test]
fn twins_lead_from_the_root_to_one_child_whose_path_names_the_first() {
    for [named, twin] in Generator::ROOT_TWINS {
        assert_eq!(ROOT.child(named), ROOT.child(twin));
        assert_eq!(ROOT.child(twin).unwrap().path(), [Run::once(named)]);
    }
    assert_eq!(ROOT.follow([Run { generator: Generator::M3, length: 100 }]), None);
}
