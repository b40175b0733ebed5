# Routers with URIs and what they give. The format is in ../README.md.
route:
  - about: the template decides a value's type
    templates: ["/city/{name}{?near,tag*}", "/tree{/step*}", "/ids/{id*}", "/at/{x,y}"]
    uris:
      /city/Paris,_Texas: [0, { name: "Paris,_Texas" }]
      /city/a=b?near=1,2: [0, { name: a=b, near: "1,2" }]
      /city/a?tag=x: [0, { name: a, tag: [x] }]
      /city/a?tag=x,y&z=1&tag=: [0, { name: a, tag: ["x,y", ""] }]
      /tree/k=1/l=2: [1, { step: [k=1, l=2] }]
      /tree/a%2Fb: [1, { step: [a/b] }]
      /ids/1,2%2C3: [2, { id: ["1", "2,3"] }]
      /at/1,2: [3, { x: "1", y: "2" }]
      /at/1: [3, { x: "1" }]
  - about: a map takes pairs
    templates: ["/q{?page,m*}", "/p{/m*}", "/j/{m}", "/x{;v,m*}", "/n{?m}"]
    options: { maps: [m] }
    uris:
      /q?b=1&page=2&a%20b=&b=3: [0, { page: "2", m: { b: "1", a b: "" } }]
      /q?m=1&constructor=2: [0, { m: { m: "1", constructor: "2" } }]
      /q?page=2&page=3: [0, { page: "2" }]
      /q?..=1: null
      /p/k=1/l=2: [1, { m: { k: "1", l: "2" } }]
      /j/k,1,l,2: [2, { m: { k: "1", l: "2" } }]
      /j/k,1,l: null
      /x;k=1;v=2: [3, { v: "2", m: { k: "1" } }]
      /n?m=k,1&l=2: [4, { m: { k: "1" } }]
  - about: path, query and fragment are told apart first
    templates: ["/log/{+file}.gz", "/doc/{+page}{?rev}{#part}", "/raw/{+rest}"]
    uris:
      /log/a/b.gz?x=.gz: [0, { file: a/b }]
      /log/a.sh?.gz: null
      /log/a.sh#.gz: null
      /doc/a/b?x=1&rev=2#s%201: [1, { page: a/b, rev: "2", part: s 1 }]
      /doc/a#s?rev=2: [1, { page: a, part: "s?rev=2" }]
      /raw/a%2Fb%2541/#end: [2, { rest: a/b%41/ }]
  - about: a path variable needs a value, unless it brings its separator
    templates: ["/a/{x}", "/b/{x}/c", "/d{/x,y}", "/e/{+x}", "/f{/x*}", "/g/{x}{.ext}", "/h{/x}.md"]
    uris:
      /a/: null
      /a/1/: null
      /b//c: null
      /d: [2, {}]
      /d/: null
      /d/1: [2, { x: "1" }]
      /d/1/2: [2, { x: "1", y: "2" }]
      /d/1/2/3: null
      /e/: null
      /f: [4, {}]
      /f/1//2: null
      /g/a: [5, { x: a }]
      /g/a.tar.gz: [5, { x: a.tar, ext: gz }]
      /g/.profile: [5, { x: .profile }]
      /h.md: [6, {}]
      /h/a.md: [6, { x: a }]
  - about: a variable takes the most that leaves the others a value
    templates: ["/a/{x}-{y}", "/b/{x}{.ext*}", "/c/{+x}/to/{+y}", "{+base}/d{/id}", "/e/{x}0"]
    uris:
      /a/1-2-3: [0, { x: 1-2, y: "3" }]
      /b/a.tar.gz: [1, { x: a, ext: [tar, gz] }]
      /c/1/2/to/3/4: [2, { x: 1/2, y: 3/4 }]
      https://example.org/v1/d/7: [3, { base: "https://example.org/v1", id: "7" }]
      /e/a%20: null
  - about: a query comes in any order
    templates: ["/s{?a}{&b,%24top}"]
    uris:
      /s: [0, {}]
      /s?: [0, {}]
      /s?&b=1&&a=2&: [0, { a: "2", b: "1" }]
      /s?a=1&a=2: [0, { a: "1" }]
      /s?a&b=: [0, { a: "", b: "" }]
      /s?a=x+y&b=/p?q=1: [0, { a: x+y, b: "/p?q=1" }]
      /s?$top=1&%61=2: [0, { "%24top": "1", a: "2" }]
      /s?utm=100%&a=1: [0, { a: "1" }]
      /s?a=100%: null
  - about: a parameter that is written out is required
    templates:
      - "/s{?q}"
      - "/s?in=code{&q}"
      - "/s?in={place}&q=repo:{name}"
      - "/t?{+query}"
      - "/u?{key}={value}{&n}"
      - "/v?x={x}"
      - "/w?t=a{&t*}"
    uris:
      /s?q=1: [0, { q: "1" }]
      /s?q=1&in=%63ode: [1, { q: "1" }]
      /s?in=code&q=repo:a/b: [2, { place: code, name: a/b }]
      /s?q=repo%3Aa%2Fb&in=x: [2, { place: x, name: a/b }]
      /t?a=1&b=2: [3, { query: a=1&b=2 }]
      /u?n=1&k=v: [4, { n: "1", key: k, value: v }]
      /v?x=: [5, { x: "" }]
      /v?y=1: null
      /s?in=docs&in=code: [0, {}]
      /w?t=b&t=a: [6, { t: [b] }]
  - about: the options for a query
    templates: ["/s/{p}{?q}", "/t", "/u?k=a%20b"]
    options: { plusAsSpace: true, unknownQuery: reject }
    uris:
      /s/a+b?q=c+d%2Be&q=2: [0, { p: a+b, q: c d+e }]
      /s/a?q=1&z=2: null
      /t?: [1, {}]
      /t#?z: [1, {}]
      /t?z: null
      /u?k=a+b: [2, {}]
  - about: parameters after semicolons come in any order
    templates: ["/car/{id}{;hue}{;size,tag*}/spec"]
    uris:
      /car/1;size=2;hue/spec: [0, { id: "1", hue: "", size: "2" }]
      /car/1;tag=a;tag=b/spec: [0, { id: "1", tag: [a, b] }]
      /car/1/spec: [0, { id: "1" }]
      /car/1;other=2/spec: null
  - about: a fragment may hold a route
    templates: ["/app", "/app#/u/{id}{?tab}"]
    uris:
      /app#/u/1?z=0&tab=a/b: [1, { id: "1", tab: a/b }]
      /app#/u/1/2: [0, {}]
  - about: the scheme and the host have no case
    templates:
      [
        "https://API.example.org/Users/{id}",
        "db://{tenant}.Example.org/t",
        "urn:Isbn:{n}",
        "Wx://{city}/now",
      ]
    uris:
      HTTPS://api.EXAMPLE.org/Users/Kim: [0, { id: Kim }]
      https://api.example.org/users/Kim: null
      DB://Acme.example.ORG/t: [1, { tenant: Acme }]
      URN:Isbn:X1: [2, { n: X1 }]
      urn:isbn:X1: null
      wX://New%20York/now: [3, { city: New York }]
  - about: fixed text may be spelt either way
    templates: ["/thé/{x}", "/a%7Eb/{x}.txt", "/a%2Fb"]
    uris:
      /th%c3%a9/é: [0, { x: é }]
      /%74hé/%C3%A9: [0, { x: é }]
      /a~b/a b.%74xt: [1, { x: a b }]
      /a%2fb: [2, {}]
      /a/b: null
  - about: a value does not climb, and has no broken escape
    templates: ["/a/{x}{?q}", "/b/{+x}", "/c{/x*}", "/d/{x}{.ext}", "/../{x}"]
    uris:
      /a/..: null
      /a/.%2E: null
      /a/%2e%2e%2fx: null
      /a/x%5C..: null
      /a/..\x: null
      /a/x?q=../y: null
      /a/1..2: [0, { x: 1..2 }]
      /a/...: [0, { x: ... }]
      /b/x/../y: null
      /c/x/..: null
      /d/..%2Fx: null
      /../x: [4, { x: x }]
      /a/%: null
      /a/%G0: null
      /a/%C3: null
      /b/%C0%AE%C0%AE/x: null
  - about: the options for paths
    templates: ["/a/{x}", "repo://{path*}/raw", "/c{/x*}"]
    options: { allowDotSegments: true, spanSegments: true }
    uris:
      /a/..%2Fx: [0, { x: ../x }]
      repo://a/../b,c/raw: [1, { path: "a/../b,c" }]
      /c/a/b: [2, { x: [a, b] }]
  - about: the uses of one variable agree
    templates: ["/a/{x}/{x}", "/b/{x:2}/{x}", "/c/{x:2}"]
    uris:
      /a/1/1: [0, { x: "1" }]
      /a/1/2: null
      /b/ca/cat: [1, { x: cat }]
      /b/c/cat: null
      /c/😀😀: [2, { x: 😀😀 }]
      /c/abc: null

# Every template matches, and these are in order from the most specific.
rank:
  - {
      uri: /r/7.json,
      order:
        [
          /r/7.json,
          "/r/{a}.json",
          "/r/{a}{.b}",
          "/r/{a}",
          "/r/{+a}.json",
          "/r/{+a}",
          "/{a}/7.json",
          "{+a}",
        ],
    }
  - {
      uri: /u/me/posts,
      order: ["/u/me/{a}", "/u/{a}/posts", "/u/{+a}/posts", "/u{/a*}", "/{a}/me/posts"],
    }
  - { uri: /u, order: [/u, "/u{/a}", "/{a}"] }
  - { uri: /u/1, order: ["/u{/a}/1", "/u/{a}", "/u{/a}"] }
  - { uri: "/s?k=1&l=2", order: ["/s?l=2&k=1", "/s?k=1", "/s?k={k}", "/s{?k}", "/{a}?k=1&l=2"] }

# The router refuses these, and points at what is marked.
ambiguous:
  - "{a}{«b»}"
  - "/{a}{+«b»}"
  - "/x{/a}{«b»}"
  - "/x{;a}{«b»}"
  - "{/a*}{/«b*»}"
  - "{/a*,«b*»}"
  - "/{+a}/{+«b»}"
  - "/{+a}/{x}{/«b*»}"
  - "/x{.a*}{.«b*»}"
  - "/s?k={a}{«b»}"
  - "/s{?q}«/more»"
  - "/s{?q}«{/more}»"
