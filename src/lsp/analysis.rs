//! Runs the job of every open buffer, each job once.

use std::collections::BTreeMap;
use std::path::Path;

use super::document::Document;
use super::findings::{Annotations, View};
use super::workspace::{Stamps, Workspace, real};
use crate::Job;

/// The name of a buffer that has no file.
const UNSAVED: &str = "unsaved.brace";

#[derive(Default)]
pub struct Analysis {
    /// By the buffer's URI.
    pub findings: BTreeMap<String, Annotations>,
    pub stamps: Stamps,
}

pub fn of(documents: &BTreeMap<String, Document>) -> Analysis {
    let workspace = Workspace::new(documents.values());
    let (mut results, mut findings) = (BTreeMap::new(), BTreeMap::new());
    for (uri, document) in documents {
        let located = document.path.as_ref().and_then(|path| {
            let root = workspace.root_of(path)?;
            Some((root, root.names.get(&real(path))?))
        });
        let found = match located {
            Some((root, name)) => {
                let result = results.entry(root.folder.join(&root.main)).or_insert_with(|| workspace.evaluate(root));
                let open = root.names.iter().filter(|(path, _)| workspace.is_open(path));
                let open = open.map(|(_, name)| name.as_str()).collect();
                View::new(document, &root.folder, name, &root.main, open).findings(result)
            }
            None => {
                let (store, folder) = (BTreeMap::from([(UNSAVED.to_owned(), document.bytes())]), Path::new(""));
                let result = Job::from_store(&store, UNSAVED).and_then(Job::evaluate);
                View::new(document, folder, UNSAVED, UNSAVED, Vec::new()).findings(&result)
            }
        };
        findings.insert(uri.clone(), found);
    }
    Analysis { findings, stamps: workspace.stamps }
}
