//! Keeping drafts in the browser's storage, so that nothing is lost.
//!
//! Every draft has an entry of its own, so no lesson takes the place of another. Tabs share the
//! storage: an entry is overwritten only while it holds what this tab last saw there.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::state::lesson::{DraftId, Lesson, file};

/// Names a draft in storage. Later drafts have greater keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize, Serialize)]
pub struct DraftKey(pub u64);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StorageFault {
    Refused,
    Full,
}

pub trait Storage {
    fn keys(&self) -> Vec<DraftKey>;
    /// A key that no tab has used.
    fn new_key(&self) -> DraftKey;
    fn read(&self, key: DraftKey) -> Option<String>;
    fn write(&self, key: DraftKey, text: &str) -> Result<(), StorageFault>;
    fn remove(&self, key: DraftKey);
}

/// How the last change of a draft has been kept.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Keeping {
    #[default]
    Kept,
    /// Another tab had changed it, so this tab's version has become a draft of its own.
    KeptApart,
    Failed(StorageFault),
}

/// A draft that has been opened during this visit.
struct Opened {
    key: DraftKey,
    lesson: Rc<Lesson>,
    /// What its entry held when this tab last read or wrote it.
    seen: Option<String>,
    keeping: Keeping,
}

impl Opened {
    fn is_unkept(&self) -> bool {
        matches!(self.keeping, Keeping::Failed(_))
    }
}

pub struct Drafts {
    storage: Box<dyn Storage>,
    opened: Vec<Opened>,
    discarded: Option<Rc<Lesson>>,
}

impl Drafts {
    pub fn new(storage: Box<dyn Storage>) -> Self {
        Self { storage, opened: Vec::new(), discarded: None }
    }

    /// Makes a lesson a draft. A stored draft that is just the same is not stored again.
    pub fn begin(&mut self, lesson: Rc<Lesson>) -> DraftId {
        let text = Some(file::compact(&lesson));
        let twin = self.storage.keys().into_iter().find(|&key| self.storage.read(key) == text);
        let key = twin.unwrap_or_else(|| self.storage.new_key());
        let draft = self.open(key, lesson);
        self.store(draft);
        draft
    }

    /// Opens a draft of the list again.
    pub fn resume(&mut self, key: DraftKey) -> Option<(DraftId, Rc<Lesson>)> {
        if let Some(at) = self.unkept(key) {
            return Some((DraftId(at), self.opened[at].lesson.clone()));
        }
        let lesson = self.lesson(key)?;
        Some((self.open(key, lesson.clone()), lesson))
    }

    /// Stores a draft if it has changed.
    pub fn keep(&mut self, draft: DraftId, lesson: &Rc<Lesson>) -> Keeping {
        if !Rc::ptr_eq(&self.opened[draft.0].lesson, lesson) {
            self.opened[draft.0].lesson = lesson.clone();
            self.store(draft);
        }
        self.opened[draft.0].keeping
    }

    /// A draft's key, if storage holds its latest version.
    pub fn stored_key(&self, draft: DraftId) -> Option<DraftKey> {
        let opened = &self.opened[draft.0];
        (!opened.is_unkept()).then_some(opened.key)
    }

    /// The lessons that would be lost with this tab.
    pub fn unkept_lessons(&self) -> impl Iterator<Item = &Rc<Lesson>> {
        self.opened.iter().filter(|opened| opened.is_unkept()).map(|opened| &opened.lesson)
    }

    /// All drafts, the newest first, with those that only this tab has.
    pub fn list(&self) -> Vec<(DraftKey, Rc<Lesson>)> {
        let mut keys = self.storage.keys();
        keys.extend(
            self.opened.iter().filter(|opened| opened.is_unkept()).map(|opened| opened.key),
        );
        keys.sort_by_cached_key(|key| key.0);
        keys.dedup();
        keys.into_iter().rev().filter_map(|key| Some((key, self.lesson(key)?))).collect()
    }

    pub fn discard(&mut self, key: DraftKey) {
        self.discarded = self.lesson(key);
        self.storage.remove(key);
        while let Some(at) = self.unkept(key) {
            self.opened[at].keeping = Keeping::Kept;
        }
    }

    /// The draft that [`Drafts::restore`] would bring back.
    pub fn discarded(&self) -> Option<&Lesson> {
        self.discarded.as_deref()
    }

    pub fn restore(&mut self) {
        if let Some(lesson) = self.discarded.take() {
            self.begin(lesson);
        }
    }

    fn unkept(&self, key: DraftKey) -> Option<usize> {
        self.opened.iter().rposition(|opened| opened.key == key && opened.is_unkept())
    }

    fn lesson(&self, key: DraftKey) -> Option<Rc<Lesson>> {
        match self.unkept(key) {
            Some(at) => Some(self.opened[at].lesson.clone()),
            None => file::read(self.storage.read(key)?.as_bytes()).ok().map(Rc::new),
        }
    }

    fn open(&mut self, key: DraftKey, lesson: Rc<Lesson>) -> DraftId {
        let seen = self.storage.read(key);
        self.opened.push(Opened { key, lesson, seen, keeping: Keeping::Kept });
        DraftId(self.opened.len() - 1)
    }

    fn store(&mut self, draft: DraftId) {
        let opened = &mut self.opened[draft.0];
        let stored = self.storage.read(opened.key);
        if stored.is_some() && stored != opened.seen {
            opened.key = self.storage.new_key();
            opened.keeping = Keeping::KeptApart;
        } else if opened.is_unkept() {
            opened.keeping = Keeping::Kept;
        }
        let text = file::compact(&opened.lesson);
        match self.storage.write(opened.key, &text) {
            Ok(()) => opened.seen = Some(text),
            Err(fault) => opened.keeping = Keeping::Failed(fault),
        }
    }
}
