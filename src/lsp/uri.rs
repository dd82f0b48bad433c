//! The path behind a `file:` URI.

use std::path::PathBuf;

pub fn path_of(uri: &str) -> Option<PathBuf> {
    let rest =
        uri.get(..5).filter(|scheme| scheme.eq_ignore_ascii_case("file:")).map(|_| &uri[5..])?;
    let (host, path) = match rest.strip_prefix("//") {
        Some(with_host) => with_host.split_at(with_host.find('/')?),
        None => ("", rest),
    };
    native(host, percent_encoding::percent_decode_str(path).collect())
}

#[cfg(unix)]
fn native(_host: &str, path: Vec<u8>) -> Option<PathBuf> {
    Some(<std::ffi::OsString as std::os::unix::ffi::OsStringExt>::from_vec(path).into())
}

#[cfg(not(unix))]
fn native(host: &str, path: Vec<u8>) -> Option<PathBuf> {
    let path = String::from_utf8(path).ok()?.replace('/', "\\");
    Some(match host {
        "" | "localhost" if path.starts_with(r"\\") => path.into(),
        "" | "localhost" => path.trim_start_matches('\\').into(),
        _ if host.ends_with(':') => format!("{host}{path}").into(),
        _ => format!(r"\\{}{path}", percent_encoding::percent_decode_str(host).decode_utf8_lossy())
            .into(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_uri_gives_the_path_that_the_system_knows() {
        let cases = match cfg!(windows) {
            true => [
                ("file:///c%3A/a%C3%B1o/a.sls", r"c:\año\a.sls"),
                ("file://aula/tp/a.sls", r"\\aula\tp\a.sls"),
            ],
            false => [
                ("file:///a%C3%B1o/a.sls", "/año/a.sls"),
                ("file://localhost/a%20b.sls", "/a b.sls"),
            ],
        };
        for (uri, path) in cases {
            assert_eq!(path_of(uri), Some(path.into()));
        }
        assert_eq!(path_of("untitled:Untitled-1"), None);
    }
}
