# Templates with their verdicts. The format is in ../README.md.
valid:
  # level 1: literals
  - { text: "", level: 1 }
  - { text: "plain", level: 1 }
  - { text: "!#$&'()*+,-./09:;=?@AZ[]_az~", level: 1 }
  - { text: "/People('{id}')", level: 1, variables: [id] }
  - { text: "/a%20b%c3%A9%FF", level: 1 }
  - { text: "/thé/{id}", level: 1, variables: [id] }
  # level 1: the edges of ucschar and iprivate
  - { text: "\u00a1\ud7ff\ue000\uf8ff\uf900\ufdcf\ufdf0\uffef", level: 1 }
  - { text: "\U00010000\U0001fffd\U000d0000\U000dfffd\U000e1000\U000efffd", level: 1 }
  - { text: "\U000f0000\U000ffffd\U00100000\U0010fffd", level: 1 }
  # level 1: names
  - { text: "{a}", level: 1, variables: [a] }
  - { text: "{_}{0}{Z9_}", level: 1, variables: [_, "0", Z9_] }
  - { text: "{owner.id}{a.b.c}", level: 1, variables: [owner.id, a.b.c] }
  - { text: "{%24top}{a%2Db}{%41.%42}", level: 1, variables: ["%24top", "a%2Db", "%41.%42"] }
  - { text: "{a}/{b}/{a}", level: 1, variables: [a, b] }
  - { text: "{__proto__}{constructor}", level: 1, variables: [__proto__, constructor] }
  # level 2
  - { text: "{+base}/a", level: 2, variables: [base] }
  - { text: "/a{#part}", level: 2, variables: [part] }
  # level 3
  - { text: "{a,b,c}", level: 3, variables: [a, b, c] }
  - { text: "{+a,b}", level: 3, variables: [a, b] }
  - { text: "/a{.ext}", level: 3, variables: [ext] }
  - { text: "/a{/id}", level: 3, variables: [id] }
  - { text: "/a{;x}", level: 3, variables: [x] }
  - { text: "/a{?q}", level: 3, variables: [q] }
  - { text: "/a?x=1{&q}", level: 3, variables: [q] }
  - { text: "/cars{?where%5Bmake%5D,%24top}", level: 3, variables: ["where%5Bmake%5D", "%24top"] }
  # level 4
  - { text: "{a:1}", level: 4, variables: [a] }
  - { text: "{a:10}{b:9999}", level: 4, variables: [a, b] }
  - { text: "{+keys:1}", level: 4, variables: [keys] }
  - { text: "{/path*}{?a*,b:3,c}", level: 4, variables: [path, a, b, c] }

invalid:
  # literals
  - { marked: "/a« »b", codes: [invalid-literal], repaired: "/a%20b" }
  - { marked: '/a«"»', codes: [invalid-literal] }
  - { marked: "/«<a>»", codes: [invalid-literal], repaired: "/{a}" }
  - { marked: "/a«>»b/«<»", codes: [invalid-literal, invalid-literal] }
  - { marked: "/a«\\»b", codes: [invalid-literal] }
  - { marked: "/a«^»b«`»c«|»", codes: [invalid-literal, invalid-literal, invalid-literal] }
  - { marked: "a«\0»", codes: [invalid-literal] }
  - { marked: "a«\t»b", codes: [invalid-literal] }
  - { marked: "/{a}«\n»", codes: [invalid-literal] }
  - { marked: "a«\x7f»", codes: [invalid-literal] }
  - { marked: "a«\x9f»", codes: [invalid-literal] }
  - { marked: "a«\ud800»b", codes: [invalid-literal] }
  - { marked: "a«\udfff»", codes: [invalid-literal] }
  - { marked: "a«\ufdd0»b«\ufdef»", codes: [invalid-literal, invalid-literal] }
  - { marked: "a«\ufff0»b«\uffff»", codes: [invalid-literal, invalid-literal] }
  - { marked: "😀«\U0001fffe»", codes: [invalid-literal] }
  - { marked: "a«\U000e0000»b«\U000e0fff»", codes: [invalid-literal, invalid-literal] }
  - { marked: "a«\U0010ffff»", codes: [invalid-literal] }
  - { marked: "/50«%»off", codes: [invalid-percent-encoding], repaired: "/50%25off" }
  - { marked: "/a«%»", codes: [invalid-percent-encoding] }
  - { marked: "/a«%»4", codes: [invalid-percent-encoding] }
  - { marked: "{a«%»G0}", codes: [invalid-percent-encoding] }
  # braces
  - marked: "http://example.com/dictionary/{term:1}/«{term»"
    codes: [unclosed-expression]
    repaired: "http://example.com/dictionary/{term:1}/{term}"
  - { marked: "/a/«{»", codes: [unclosed-expression] }
  - { marked: "/«{owner»/{repo}", codes: [unclosed-expression], repaired: "/{owner}/{repo}" }
  - { marked: "/books/isbn«}»", codes: [unmatched-brace] }
  - { marked: "/{a}«}»", codes: [unmatched-brace] }
  - { marked: "/a/«{{id}}»", codes: [doubled-braces], repaired: "/a/{id}" }
  - { marked: "/a/«{{ id }}»", codes: [doubled-braces], repaired: "/a/{id}" }
  - { marked: "{a«{»b}}", codes: [nested-expression] }
  - { marked: "note://«{}»", codes: [empty-expression] }
  - { marked: "note://«{?}»", codes: [empty-expression] }
  # operators
  - { marked: "{«!»id}", codes: [reserved-operator] }
  - { marked: "{«=»a}{«,»a}", codes: [reserved-operator, reserved-operator] }
  - { marked: "{«@»a}{«|»a}", codes: [reserved-operator, reserved-operator] }
  - { marked: "/s?{«-join»|&|a,b}", codes: [legacy-operator], repaired: "/s{?a,b}" }
  - { marked: "{?«?»a}", codes: [misplaced-operator] }
  - { marked: "{a,«/»b}", codes: [misplaced-operator] }
  - { marked: "{proxy«+»}", codes: [misplaced-operator] }
  # variable lists
  - { marked: "{a«,»}", codes: [missing-variable], repaired: "{a}" }
  - { marked: "{?a«,»,b}", codes: [missing-variable], repaired: "{?a,b}" }
  - { marked: "/s{?a,« »b}", codes: [whitespace-in-expression], repaired: "/s{?a,b}", safe: true }
  - { marked: "{« »id }", codes: [whitespace-in-expression], repaired: "{id}", safe: true }
  # names
  - { marked: "/jobs{?sort«-»by}", codes: [invalid-name-character], repaired: "/jobs{?sort%2Dby}" }
  - { marked: "/{user«-»id}", codes: [invalid-name-character], repaired: "/{user_id}" }
  - { marked: "/cars{?where«[»make]}", codes: [invalid-name-character] }
  - { marked: "/cars{?«$»top}", codes: [invalid-name-character], repaired: "/cars{?%24top}" }
  - { marked: "{?a«&»b}", codes: [invalid-name-character], repaired: "{?a,b}" }
  - { marked: "{th«é»}", codes: [invalid-name-character] }
  - { marked: "{id«\u200b»}", codes: [invalid-name-character], repaired: "{id}" }
  - { marked: "{owner«..»id}", codes: [misplaced-dot] }
  - { marked: "{a«.»}", codes: [misplaced-dot] }
  - { marked: "{?«.»a}", codes: [misplaced-dot] }
  # modifiers
  - { marked: "n://d/{id}/{rev«?»}", codes: [optional-marker], repaired: "n://d/{id}{/rev}" }
  - { marked: "{x«=default»}", codes: [default-value], repaired: "{x}" }
  - { marked: "{id«:\\d+»}", codes: [pattern-constraint], repaired: "{id}" }
  - { marked: "{id«:\\d{3}»}", codes: [pattern-constraint] }
  - { marked: "/f/{p«:.*»}", codes: [pattern-constraint] }
  - { marked: "{a«:»}", codes: [invalid-prefix] }
  - { marked: "{a«:0»}", codes: [invalid-prefix] }
  - { marked: "{a«:01»}", codes: [invalid-prefix], repaired: "{a:1}" }
  - { marked: "{a«:10000»}", codes: [invalid-prefix] }
  - { marked: "{a:1«*»}", codes: [invalid-modifier] }
  - { marked: "{a*«*»}", codes: [invalid-modifier] }
  - { marked: "{«*»path}", codes: [invalid-modifier] }
  # other tools' syntax
  - { marked: "/u/«<int:id>»", codes: [invalid-literal] }
  - { marked: "/u/«(?P<id>[0-9]{4})»/", codes: [invalid-literal] }
  - { marked: "/u/«:id(\\d+)»", codes: [invalid-literal] }
  - { marked: "«%s»/u/«%(id)s»", codes: [invalid-percent-encoding, invalid-percent-encoding] }
  - { marked: "{«int:id»}", codes: [pattern-constraint] }
  - { marked: "{id«:range(1,9)»}", codes: [pattern-constraint] }
  - { marked: "{rest«...»}", codes: [misplaced-dot] }
  - { marked: "{id«?»page,limit}", codes: [invalid-name-character] }
  - { marked: "{?q«=a&page=1»}", codes: [default-value] }
  # scanning goes on after a fault
  - marked: "/a« »b/{c«-»d}/{e}/«{f»"
    codes: [invalid-literal, invalid-name-character, unclosed-expression]

# Valid, and `advise` finds what is marked.
suspicious:
  - { marked: "/s{?a}{«?»b}", codes: [repeated-query], repaired: "/s{?a,b}" }
  - { marked: "/s?x=1{«?»b}", codes: [repeated-query], repaired: "/s?x=1{&b}" }
  - { marked: "/s{?a}«?»x=1", codes: [repeated-query] }
  - { marked: "/s{«&»x}", codes: [continuation-without-query], repaired: "/s{?x}" }
  - { marked: "/s{#f}{«?»q}", codes: [after-fragment] }
  - { marked: "/s#top{«/»p}", codes: [after-fragment] }
  - { marked: "/s?{«?»b}", codes: [repeated-query], repaired: "/s{?b}" }
  - { marked: "/s{?a}«&b=»{b}", codes: [after-query], repaired: "/s?b={b}{&a}" }
  - { marked: "/s{?a}{&b}«&c=1»", codes: [after-query] }
  - { marked: "/s{?q}«/more»", codes: [after-query], repaired: "/s/more{?q}" }
  - { marked: "/s{?q}«{.ext}»#top", codes: [after-query], repaired: "/s{.ext}{?q}#top" }
  - { marked: "/s?x=1{&q}«/more»", codes: [after-query] }
  - { marked: "/u/«｛id｝»", codes: [full-width-braces], repaired: "/u/{id}" }
  - { marked: "/a«/{/»x}", codes: [doubled-slash], repaired: "/a{/x}" }
  - { marked: "/o/«%7Bid%7D»", codes: [escaped-braces], repaired: "/o/{id}" }
  - { marked: "/u/«:id»/posts", codes: [colon-parameter], repaired: "/u/{id}/posts" }
  - { marked: "/u/«${x}»", codes: [dollar-placeholder], repaired: "/u/{x}" }
  - { marked: "/a«\u200b»b", codes: [invisible-character], repaired: "/ab" }
  - { marked: "/a«\u202e»b", codes: [invisible-character] }
  - { marked: "/a«\u00a0»b", codes: [invisible-character] }

# Valid, and like a suspicious one, but meant.
innocent:
  - "{&page}"
  - "{+next}{&page}"
  - "/s{?a}{&b}"
  - "/s?x=1{&a}&b=2"
  - "{&a}&b=2"
  - "/s{?a}#top"
  - "/s{?a}{+more}"
  - "/wiki/集合｛一｝"
  - "file://{/path*}"
  - "/app#/route{?q}"
  - "/books/{id}:publish"
  - "https://example.org:8080/{id}"
  - "/s?filter=a/:b"
  - "/s?q=%7B%22a%22%3A1%7D"
  - "/People/$count{?%24filter}"
  - "/می\u200cخواهم"

# The lowest level that accepts each is one above `level`.
aboveLevel:
  - { marked: "{«+»a}", level: 1 }
  - { marked: "{«?»a}", level: 2 }
  - { marked: "{a«,»b}", level: 2 }
  - { marked: "{a«*»}", level: 3 }
  - { marked: "{a«:2»}", level: 3 }

# Following the first suggestion, again and again, gives the template that was meant.
meant:
  # Flask, Django, Bottle and Rocket
  "/u/<int:id>": "/u/{id}"
  "/f/<path:p>": "/f/{+p}"
  "/p/<slug:slug>": "/p/{slug}"
  "/l/<string(length=2):lang>": "/l/{lang}"
  "/f/<file:path>": "/f/{+file}"
  "/u/<name:re:[a-z]+>": "/u/{name}"
  "/f/<rest..>": "/f/{+rest}"
  "/u/<user-id>": "/u/{user_id}"
  "/y/{int:year}": "/y/{year}"
  "/f/{path:rest}": "/f/{+rest}"
  "/p/{slug:str}": "/p/{slug}"
  "^y/(?P<year>[0-9]{4})/(?P<rest>.*)$": "y/{year}/{+rest}"
  "/at/{float:x}": "/at/{x}"
  # Spring, JAX-RS, mux, Starlette and Symfony
  "/u/{id:[a-z]{2,}}": "/u/{id}"
  '/u/{id:\p{L}+}': "/u/{id}"
  "/u/{name:[^/]+}": "/u/{name}"
  "/f/{key:.+}": "/f/{+key}"
  "/f/{key:[a-z/]+}": "/f/{+key}"
  "/f/{file:path}": "/f/{+file}"
  "/f/{*tail}": "/f/{+tail}"
  '/p/{page<\d+>?1}': "/p{/page}"
  "/s{?page:int,size:int}": "/s{?page,size}"
  '/u/{tag:[\w.+]+}': "/u/{tag}"
  # ASP.NET
  "/f/{**slug}": "/f/{+slug}"
  "/u/{id:int:range(1,10)}": "/u/{id}"
  '/u/{zip:regex(^\d{{5}}$)}': "/u/{zip}"
  "/{area=Home}/{id:int?}": "/{area}{/id}"
  "/f/{name}.{ext?}": "/f/{name}{.ext}"
  "/s?q={q?}": "/s?q={q}"
  # Go, gRPC transcoding, API Gateway and hapi
  "/f/{tail...}": "/f/{+tail}"
  "/f{/tail...}": "/f{/tail*}"
  "/f/{$}": "/f/"
  "/v2/{book.name=shelves/*/books/*}:lend": "/v2/{+book.name}:lend"
  "/v2/{name=**}": "/v2/{+name}"
  "/v2/{name=*}": "/v2/{name}"
  "/f/{proxy+}": "/f/{+proxy}"
  "/f/{tail*2}": "/f/{+tail}"
  # Express
  '/u/:id(\d+)': "/u/{id}"
  "/u/:id/:tab?": "/u/{id}{/tab}"
  "/u/:id?x=1": "/u/{id}?x=1"
  "/f/:tail*": "/f/{+tail}"
  "/f{/*tail}": "/f{/tail*}"
  # Postman and string formats
  "{{api-root}}/u/{{user-id}}": "{+api_root}/u/{user_id}"
  "{{scheme}}://{{host}}/u": "{scheme}://{host}/u"
  "/u/{{.Name}}/{{$guid}}": "/u/{Name}/{guid}"
  "${origin}/u/${id}": "{+origin}/u/{id}"
  "{$origin}/u/{$id}": "{+origin}/u/{id}"
  "/u/%(id)s/%{tab}": "/u/{id}/{tab}"
  "/d/{day:yyyy-MM-dd}": "/d/{day}"
  # a query that is written out
  "/u/{id?tab&sort-by=1}": "/u/{id}{?tab,sort%2Dby}"
  "/u{/id,?tab}": "/u{/id}{?tab}"
  "/u/{id#part}": "/u/{id}{#part}"
  "/s{?q=a,b&n=}": "/s{?q,n}"
  "/s{?q={q}&n={n}}": "/s{?q,n}"
  "/s{?q={word}}": "/s?q={word}"
  "/s?{q=a&n=1}": "/s{?q,n}"
  "/s{?q,&n}": "/s{?q,n}"
  # names that servers do give their parameters
  "/s{?$skip,@type}": "/s{?%24skip,%40type}"
  "/s{?page[size]}": "/s{?page%5Bsize%5D}"
  "/s{?dc:title}": "/s{?dc%3Atitle}"
  # full-width characters
  "/u｛？q，n｝": "/u{?q,n}"
  "/u/｛id}": "/u/{id}"
  "/u/{id｝": "/u/{id}"
  "/u{?q，n}": "/u{?q,n}"
  # spaces and wrappers
  "/s{?q n}": "/s{?q,n}"
  "/u/{user id}": "/u/{user_id}"
  "GET /u/{id}": "/u/{id}"
  "<https://example.org/u{?page}>": "https://example.org/u{?page}"

# Invalid, and the intent cannot be told.
unclear:
  - "/u/{id&tab}"
  - "{user:login}"
  - "{day:iso}"
  - "{geo:box?}"
  - "${AWS::Region}"
  - "{$user->id}"
  - "{$request.body#/url}"
  - "{ids[0]}"
  - "{a+b}"
  - "{id|upper}"
  - "{owner/repo}"
  - "{{ id | urlencode }}"
  - "/u/%d"
  - '/u\v'
