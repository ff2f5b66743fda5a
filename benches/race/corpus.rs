//! Finds real files to race on: in the user's directories, or else in what cargo, Python and npm have.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::languages::Language;
use crate::random::Random;
use crate::scratch::{self, Crate, WORKSPACE};
use crate::{Result, files};

/// The files of one row.
pub struct Corpus {
    pub name: String,
    pub files: Vec<Vec<u8>>,
}

impl Corpus {
    fn read(name: &str, paths: &[PathBuf]) -> Result<Self> {
        let read = |path: &PathBuf| fs::read(path).map_err(|error| format!("{}: {error}", path.display()));
        Ok(Self { name: name.into(), files: paths.iter().map(read).collect::<std::result::Result<_, _>>()? })
    }

    fn text(name: &str, text: String) -> Self {
        Self { name: name.into(), files: vec![text.into()] }
    }

    /// Minified code has no blanks and few comments, so it gets a row of its own.
    fn minified_apart(self) -> [Self; 2] {
        let has_long_lines = |file: &Vec<u8>| file.len() > 200 * file.split(|&byte| byte == b'\n').count();
        let (minified, files) = self.files.into_iter().partition(has_long_lines);
        [Self { name: self.name.clone(), files }, Self { name: self.name + ", minified", files: minified }]
    }
}

pub fn find(language: &Language, directories: &[PathBuf]) -> Result<Vec<Corpus>> {
    let mut paths = Vec::new();
    for directory in directories {
        paths.extend(files::under(directory, language.extensions)?);
    }
    let mut found = if paths.is_empty() {
        Vec::from_iter(fallback(language)?)
    } else if language.name == "json" {
        // JSON files differ so much from each other that a sum would hide what matters.
        let row = |path: &PathBuf| {
            Corpus::read(&path.file_name().unwrap_or_default().to_string_lossy(), std::slice::from_ref(path))
        };
        paths.iter().map(row).collect::<Result<_>>()?
    } else {
        vec![Corpus::read(&format!("*.{}", language.extensions[0]), &paths)?]
    };
    if language.name == "javascript" {
        found = found.into_iter().flat_map(Corpus::minified_apart).collect();
    }
    // The real-shaped mean takes generated SQL only for want of real files: without any, it would flatter us.
    if language.name == "sql" || language.name == "sql_payloads" && found.is_empty() {
        found.push(Corpus::text("non-ASCII SQL (generated)", non_ascii_sql()));
    }
    if language.is_real_shaped {
        found.iter_mut().for_each(|corpus| corpus.name = format!("{}: {}", language.name, corpus.name));
    }
    Ok(found)
}

fn fallback(language: &Language) -> Result<Option<Corpus>> {
    Ok(Some(match language.name {
        "json" => Corpus::text("JSON (cargo metadata)", metadata(Path::new(WORKSPACE))?),
        "c" => Corpus::read("sqlite3.c", &[download("libsqlite3-sys", "0.41.0")?.join("sqlite3/sqlite3.c")])?,
        "rust" => Corpus::read("Rust (syn)", &files::under(&download("syn", "3.0.10")?.join("src"), &["rs"])?)?,
        "python" => {
            let script = "import sysconfig; print(sysconfig.get_path('stdlib'))";
            let Ok(library) = scratch::output(Command::new("python3").args(["-c", script])) else {
                eprintln!("skipping Python: there is no python3, and no directory with .py files was given");
                return Ok(None);
            };
            // The top level is the same with or without the test suite and installed packages.
            let library = Path::new(library.trim_end());
            let mut paths = files::under(library, &["py"])?;
            paths.retain(|path| path.parent() == Some(library));
            Corpus::read("Python (standard library)", &paths)?
        }
        "javascript" => {
            let packages = Path::new(WORKSPACE).join("tests/real_code/npm/node_modules");
            if !packages.exists() {
                eprintln!("skipping JavaScript: `npm install --prefix tests/real_code/npm` fetches its files");
                return Ok(None);
            }
            Corpus::read("JavaScript (npm)", &files::under(&packages, language.extensions)?)?
        }
        "toml" => Corpus::read("dependencies' manifests", &of_dependencies("Cargo.toml.orig")?)?,
        "markdown" => Corpus::read("dependencies' READMEs", &of_dependencies("README.md")?)?,
        "lua" => Corpus::read("LuaJIT", &files::under(&download("luajit-src", "210.7.5")?, &["lua"])?)?,
        "c_payloads" => Corpus::read("libffi", &files::under(&libffi()?.join("src"), language.extensions)?)?,
        "shell" => Corpus::read("libtool and libffi", &files::under(&libffi()?, language.extensions)?)?,
        name => {
            eprintln!("skipping real files for {name}: no directory with any was given");
            return Ok(None);
        }
    }))
}

fn libffi() -> Result<PathBuf> {
    Ok(download("libffi-sys", "4.2.5")?.join("libffi"))
}

/// The file of this name in each package that the workspace's lock file pins.
fn of_dependencies(file: &str) -> Result<Vec<PathBuf>> {
    let packages = dependencies(Path::new(WORKSPACE))?;
    Ok(packages.iter().map(|(_, directory)| directory.join(file)).filter(|path| path.is_file()).collect())
}

/// Has cargo fetch a package, without building it, and gives its directory.
fn download(package: &str, version: &str) -> Result<PathBuf> {
    let dependency = format!("[dependencies]\n{package} = {{ version = \"={version}\", default-features = false }}\n");
    let user = Crate::new("race", &format!("fetch-{package}"), &dependency)?;
    user.write("src/lib.rs", "")?;
    let found = dependencies(&user.dir)?.into_iter().find(|(name, _)| name == package);
    Ok(found.ok_or(format!("cargo did not fetch {package}"))?.1)
}

/// The name and directory of each package that cargo fetches for a workspace.
fn dependencies(workspace: &Path) -> Result<Vec<(String, PathBuf)>> {
    let metadata: serde_json::Value = serde_json::from_str(&metadata(workspace)?)?;
    let fetched = metadata["packages"].as_array().into_iter().flatten().filter(|package| !package["source"].is_null());
    let located = |package: &serde_json::Value| {
        Some((package["name"].as_str()?.into(), Path::new(package["manifest_path"].as_str()?).parent()?.into()))
    };
    Ok(fetched.filter_map(located).collect())
}

fn metadata(workspace: &Path) -> Result<String> {
    scratch::output(&mut scratch::cargo(workspace, &["metadata", "--format-version=1"]))
}

/// A megabyte of statements whose names are in scripts of two and three bytes a letter.
fn non_ascii_sql() -> String {
    const STATEMENTS: [&str; 4] = [
        "SELECT ?, ?, count(?) AS ? FROM ? WHERE ? > 10 GROUP BY ?;\n",
        "insert into ? (?, ?, ?) values (1, '?', NULL);\n",
        "UPDATE ? SET ? = ? + 1 WHERE ?.? IS NOT NULL;\n",
        "Create Table ? (? integer PRIMARY KEY, ? text, ? numeric(10, 2));\n",
    ];
    let scripts: [Vec<char>; 6] = [
        "abcdeéèfghiïlmnñoöprsßtuüåø".chars().collect(),
        ('а'..='я').collect(),
        ('α'..='ω').collect(),
        ('ぁ'..='ん').collect(),
        ('一'..='龥').collect(),
        ('가'..='힣').collect(),
    ];
    let (mut random, mut sql) = (Random::default(), String::new());
    while sql.len() < 1_000_000 {
        let letters = &scripts[random.below(scripts.len())];
        for c in STATEMENTS[random.below(STATEMENTS.len())].chars() {
            match c {
                '?' => sql += &random.word(letters),
                _ => sql.push(c),
            }
        }
    }
    sql
}
