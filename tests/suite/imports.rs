//! The imports of `src` go one way, as the diagram of docs/architecture.md shows.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use crate::common::PROJECT;

/// A module's path, such as `["mend", "search"]`.
type Module = Vec<String>;
type Imports = BTreeMap<Module, BTreeSet<Module>>;

/// The code of each module, without comments and unit tests.
fn sources(directory: &Path, module: Module, all: &mut BTreeMap<Module, String>) {
    for path in fs::read_dir(directory).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let inner = [&module[..], &[name.to_owned()]].concat();
        if path.is_dir() {
            sources(&path, inner, all);
        } else if path.extension().is_some_and(|each| each == "rs")
            && !["lib", "main", "tests"].contains(&name)
        {
            let text = fs::read_to_string(&path).unwrap().replace('\r', "");
            let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
            let code: Vec<_> = code.filter(|line| !line.trim().starts_with("//")).collect();
            all.insert(if name == "mod" { module.clone() } else { inner }, code.join("\n"));
        }
    }
}

/// Each path of `code`, with `a::{b, c}` spelt out, and whether it is only passed on by `pub use`.
fn paths(code: &str) -> Vec<(Module, bool)> {
    let spaced = ["::", "{", "}", ",", ";"]
        .iter()
        .fold(code.to_owned(), |text, mark| text.replace(mark, &format!(" {mark} ")));
    let is_kept = |each: char| each.is_alphanumeric() || "_:{},;".contains(each);
    let words: Vec<_> = spaced.split(|each| !is_kept(each)).filter(|w| !w.is_empty()).collect();
    let (mut all, mut prefixes, mut path) = (Vec::new(), Vec::<Module>::new(), Module::new());
    let mut is_passed_on = false;
    for pair in words.windows(2) {
        match *pair {
            ["::", "{"] => prefixes.push(std::mem::take(&mut path)),
            ["::", name] => path.push(name.to_owned()),
            [_, "::"] => {}
            [_, next] => {
                all.extend((path.len() > 1).then(|| (path.clone(), is_passed_on)));
                is_passed_on = matches!(*pair, ["pub" | "crate" | "super", "use"])
                    || is_passed_on && next != ";";
                prefixes.pop_if(|_| next == "}");
                let is_name = !"{},;".contains(next);
                let prefix = prefixes.last().cloned().unwrap_or_default();
                path = if is_name { [prefix, vec![next.to_owned()]].concat() } else { Vec::new() };
            }
            _ => {}
        }
    }
    all
}

struct Crate {
    paths: BTreeMap<Module, Vec<(Module, bool)>>,
}

impl Crate {
    /// The module that defines what `path` names in `from`.
    fn home(&self, from: &Module, path: &[String]) -> Option<Module> {
        let mut at = from.clone();
        for (step, name) in path.iter().enumerate() {
            let inner = [&at[..], std::slice::from_ref(name)].concat();
            match name.as_str() {
                "crate" => at.clear(),
                "super" => drop(at.pop()),
                "self" => {}
                _ if self.paths.contains_key(&inner) => at = inner,
                _ if step == 0 => return None,
                _ => {
                    let mut own = self.paths.get(&at)?.iter();
                    let passed =
                        own.find(|(own, is_passed)| *is_passed && own.last() == Some(name));
                    return passed.map_or(Some(at.clone()), |(own, _)| self.home(&at, own));
                }
            }
        }
        Some(at)
    }
}

fn imports() -> Imports {
    let mut all = BTreeMap::new();
    sources(&Path::new(PROJECT).join("src"), Module::new(), &mut all);
    let whole = Crate { paths: all.into_iter().map(|(at, code)| (at, paths(&code))).collect() };
    let of_module = |(from, paths): (&Module, &Vec<(Module, bool)>)| {
        let used = paths.iter().filter(|(_, is_passed_on)| !is_passed_on);
        let homes = used.filter_map(|(path, _)| whole.home(from, path));
        (from.clone(), homes.filter(|home| home != from && !home.is_empty()).collect())
    };
    whole.paths.iter().map(of_module).collect()
}

/// The imports that lie on a circle.
fn circles(imports: &Imports) -> Vec<String> {
    let reaches = |start: &Module, goal: &Module| {
        let (mut seen, mut next) = (BTreeSet::new(), vec![start]);
        while let Some(module) = next.pop() {
            next.extend(imports[module].iter().filter(|&each| seen.insert(each)));
        }
        seen.contains(goal)
    };
    let all = imports.iter().flat_map(|(from, used)| used.iter().map(move |to| (from, to)));
    let circular = all.filter(|(from, to)| reaches(to, from));
    circular.map(|(from, to)| format!("{} → {}", from.join("::"), to.join("::"))).collect()
}

#[test]
fn no_file_imports_itself_through_others() {
    assert_eq!(circles(&imports()), [""; 0]);
    let [one, other] = ["one", "other"].map(|name| vec![name.to_owned()]);
    let circle = Imports::from([(one.clone(), [other.clone()].into()), (other, [one].into())]);
    assert_eq!(circles(&circle).len(), 2);
}

/// The imports among the files and folders that lie directly in `parent`, with each folder as one.
fn among_children(parent: &[String], imports: &Imports) -> Imports {
    let child = |module: &Module| {
        module.starts_with(parent).then(|| module.iter().take(parent.len() + 1).cloned().collect())
    };
    let mut all = Imports::new();
    for (from, used) in imports {
        let Some(from): Option<Module> = child(from) else { continue };
        let others: Vec<_> = used.iter().filter_map(child).filter(|to| *to != from).collect();
        all.entry(from).or_default().extend(others);
    }
    all
}

#[test]
fn no_folder_imports_itself_through_its_neighbours() {
    let imports = imports();
    let parents: BTreeSet<_> = imports.keys().map(|module| &module[..module.len() - 1]).collect();
    assert!(parents.contains(&["cli".to_owned()][..]));
    let all = parents.into_iter().flat_map(|parent| circles(&among_children(parent, &imports)));
    assert_eq!(all.collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn each_room_imports_only_from_the_levels_below_it_in_the_diagram() {
    let page = fs::read_to_string(Path::new(PROJECT).join("docs/architecture.md")).unwrap();
    let diagram = page.split("```").nth(1).unwrap().trim();
    let level = |room: &String| {
        let has_it =
            |line: &str| line.split('│').next().unwrap().split(' ').any(|word| word == room);
        diagram.lines().rev().position(has_it).unwrap_or_else(|| panic!("`{room}` is not in it"))
    };
    let imports = imports();
    let all = imports.iter().flat_map(|(from, used)| used.iter().map(move |to| (from, to)));
    let between_rooms: Vec<_> = all.filter(|(from, to)| from[0] != to[0]).collect();
    assert!(between_rooms.len() > 500);
    for (from, to) in between_rooms {
        assert!(level(&from[0]) > level(&to[0]), "{from:?} imports {to:?}");
    }
}
