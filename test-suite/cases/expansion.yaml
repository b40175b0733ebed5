# Templates with values and their URIs. The format is in ../README.md.
expand:
  - { text: "/my%20files/{n}", values: { n: x }, uri: "/my%20files/x" }
  - { text: "/thé/{n}", values: { n: é }, uri: "/th%C3%A9/%C3%A9" }
  - { text: "{v:1}", values: { v: "😀x" }, uri: "%F0%9F%98%80" }
  - { text: "{v}", values: { v: "a!'()*%20" }, uri: "a%21%27%28%29%2A%2520" }
  - { text: "{+v}", values: { v: "a/b%20 100%" }, uri: "a/b%20%20100%25" }
  - { text: "{+v:2}", values: { v: "%C3%A9ab" }, uri: "%C3%A9a" }
  - { text: "/p{;n}{?on,q}", values: { n: 0, on: false, q: "" }, uri: "/p;n=0?on=false&q=" }
  - { text: "{;e}{.e}{/e}{#e}", values: { e: "" }, uri: ";e./#" }
  - { text: "/up{?name,label}", values: { name: a.zip }, uri: "/up?name=a.zip" }
  - { text: "/up{?name,label}", values: { name: null, label: b }, uri: "/up?label=b" }
  - { text: "/carts/{id}", values: {}, uri: "/carts/" }
  - { text: "/c{?constructor,toString}", values: {}, uri: "/c" }
  - { text: "/at{?lat,ids}", values: { lat: 48.85, ids: [3, 9] }, uri: "/at?lat=48.85&ids=3,9" }
  - { text: "{?list,map}", values: { list: [], map: {} }, uri: "" }
  - { text: "{/l*}{?l*}", values: { l: [a b, c] }, uri: "/a%20b/c?l=a%20b&l=c" }
  - { text: "{m}{;m*}", values: { m: { k: v, e: "" } }, uri: "k,v,e,;k=v;e" }
  - { text: "{?%24top}", values: { "%24top": 5 }, uri: "?%24top=5" }
  - { text: "{?p*}{&p}", values: { p: [[a, 1], [b, null], [a, 2]] }, uri: "?a=1&a=2&p=a,1,a,2" }
  - { text: "/{x}{/y}", values: [a, b], uri: "/a/b" }

match:
  - { text: "inv://parts{?max,sku}", uri: "inv://parts", values: {} }
  - {
      text: "inv://parts{?max,sku}",
      uri: "inv://parts?sku=9&max=5",
      values: { max: "5", sku: "9" },
    }
  - { text: "inv://parts{?max,sku}", uri: "inv://parts?other=1", values: null }
  - { text: "/s?v=2{&q}", uri: "/s?q=a&v=2", values: { q: a } }
  - { text: "/s{?tag*}", uri: "/s?tag=a&tag=b", values: { tag: [a, b] } }
  - { text: "/s{?a*,b*}", uri: "/s?b=1&b=2", values: { b: ["1", "2"] } }
  - { text: "/s{?q,rest*}", uri: "/s?x=1&q=a", values: { q: a, rest: { x: "1" } } }
  - { text: "doc://d/{t}", uri: "doc://d/a%20b+c%2520", values: { t: "a b+c%20" } }
  - { text: "doc://d/{t}", uri: "doc://d/%ZZ", values: null }
  - { text: "doc://d/{t}", uri: "doc://d/%FF", values: null }
  - { text: "doc://d/{t}", uri: "doc://d/a/b", values: null }
  - { text: "doc://d/{t}", uri: "doc://d/a?b", values: null }
  - { text: "doc://d/{t}", uri: "doc://d/a#b", values: null }
  - { text: "doc://d/{t}", uri: "doc://d/..%2Fsecret", values: { t: "../secret" } }
  - { text: "menu://m/thé/{id}", uri: "menu://m/th%C3%A9/4", values: { id: "4" } }
  - { text: "file:///logs/{name}.log", uri: "file:///logs/app.v2.log", values: { name: app.v2 } }
  - {
      text: "user://{mail}/profile",
      uri: "user://kim@example.org/profile",
      values: { mail: kim@example.org },
    }
  - { text: "fs://r/{+path}", uri: "fs://r/a/b", values: { path: a/b } }
  - { text: "fs://r{/path*}", uri: "fs://r/a/b", values: { path: [a, b] } }
  - { text: "fs://r/{path*}", uri: "fs://r/a/b", values: null }
  - { text: "/{id}/{id}", uri: "/a/a", values: { id: a } }
  - { text: "/{id}/{id}", uri: "/a/b", values: null }
  - { text: "/{term:1}/{term}", uri: "/c/cat", values: { term: cat } }
  - { text: "/{term:1}/{term}", uri: "/d/cat", values: null }
