- name: a Django route as a path
  document: { openapi: 3.0.3, paths: { "/crates/(?P<crate>[^/.]+)/": {} } }
  findings: [[path-foreign-syntax, "/paths/~1crates~1(?P<crate>[^~1.]+)~1"]]
  says: 'Write "\{crate\}"'
  never: "%3C|query"
- name: a fragment that two operations depend on
  document: { openapi: 3.0.3, paths: { /crates: { post: {} }, "/crates#open": { post: {} } } }
  findings: [[path-query-or-fragment, /paths/~1crates#open]]
  says: Merge them
  never: Remove
