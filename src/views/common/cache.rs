//! Values that are costly to make, kept for as long as they are asked for.

use std::{any::Any, cell::RefCell, panic::Location, rc::Rc};

/// A value is dropped once this many sweeps in a row have found it unused. One would not do, since
/// the state can change a few times between two frames.
const MOST_IDLE_SWEEPS: u32 = 8;

/// The one value that is kept for a place in the source.
struct Slot {
    caller: &'static Location<'static>,
    /// A [`Keyed`] of the caller's own types.
    content: Box<dyn Any>,
    idle_sweeps: u32,
}

struct Keyed<K, T> {
    key: K,
    value: Rc<T>,
}

impl Slot {
    fn belongs_to<K: Any, T: Any>(&self, caller: &Location) -> bool {
        self.caller == caller && self.content.is::<Keyed<K, T>>()
    }
}

/// It keeps the latest value of each place that calls [`Cache::memo`]. So no caller can push out
/// another's value, and the cache cannot grow with use.
#[derive(Default)]
pub struct Cache {
    slots: RefCell<Vec<Slot>>,
}

impl Cache {
    /// The value for a key, which is made again only when the key has changed. `make` may use the
    /// cache too.
    #[track_caller]
    pub fn memo<K: Any + PartialEq, T: Any>(&self, key: K, make: impl FnOnce() -> T) -> Rc<T> {
        let caller = Location::caller();
        if let Some(value) = self.look_up(caller, &key) {
            return value;
        }
        let value = Rc::new(make());
        let content = Box::new(Keyed { key, value: value.clone() });
        let mut slots = self.slots.borrow_mut();
        slots.retain(|slot| !slot.belongs_to::<K, T>(caller));
        slots.push(Slot { caller, content, idle_sweeps: 0 });
        value
    }

    fn look_up<K: Any + PartialEq, T: Any>(&self, caller: &Location, key: &K) -> Option<Rc<T>> {
        let mut slots = self.slots.borrow_mut();
        let slot = slots.iter_mut().find(|slot| slot.belongs_to::<K, T>(caller))?;
        slot.idle_sweeps = 0;
        let kept = slot.content.downcast_ref::<Keyed<K, T>>()?;
        (kept.key == *key).then(|| kept.value.clone())
    }

    /// Drops what has not been asked for lately.
    pub fn sweep(&mut self) {
        self.slots.get_mut().retain_mut(|slot| {
            slot.idle_sweeps += 1;
            slot.idle_sweeps <= MOST_IDLE_SWEEPS
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_callers_with_the_same_types_keep_their_own_values() {
        let cache = Cache::default();
        let double = |key: u32| cache.memo(key, || 2 * key);
        let triple = |key: u32| cache.memo(key, || 3 * key);
        let doubled = double(5);
        assert_eq!(*triple(5), 15);
        assert_eq!(*triple(6), 18);
        assert!(Rc::ptr_eq(&doubled, &double(5)));
    }

    #[test]
    fn a_new_key_frees_the_value_of_the_last() {
        let cache = Cache::default();
        let values: Vec<_> = (0..5).map(|key| Rc::downgrade(&cache.memo(key, || key))).collect();
        let alive: Vec<_> = values.iter().filter_map(|value| value.upgrade()).collect();
        assert_eq!(alive, [Rc::new(4)]);
    }

    #[test]
    fn sweeps_drop_what_is_unused_and_keep_what_is_used() {
        let mut cache = Cache::default();
        let ask = |cache: &Cache| cache.memo((), || "used");
        let used = ask(&cache);
        let unused = Rc::downgrade(&cache.memo((), || "unused"));
        for _ in 0..=MOST_IDLE_SWEEPS {
            assert!(unused.upgrade().is_some());
            cache.sweep();
            assert!(Rc::ptr_eq(&used, &ask(&cache)));
        }
        assert!(unused.upgrade().is_none());
    }
}
