// By job and contender: a loader that gives `prepare`, which is not timed, and `run`, which is.
const ours = () => import("../packages/validator/dist/index.mjs");
const asIs = (text) => text;

/** The libraries that parse, under common names. */
const LIBRARIES = {
  ours: async () => ({
    parse: (await ours()).parse,
    expand: (template, values) => template.expand(values),
    match: (template, uri) => template.match(uri),
  }),
  "MCP SDK": async () => {
    const { UriTemplate } = await import("@modelcontextprotocol/sdk/shared/uriTemplate.js");
    return {
      parse: (text) => new UriTemplate(text),
      expand: (template, values) => template.expand(values),
      match: (template, uri) => template.match(uri),
    };
  },
  "uri-templates": async () => {
    const { default: UriTemplate } = await import("uri-templates");
    return {
      parse: (text) => new UriTemplate(text),
      expand: (template, values) => template.fill(values),
      match: (template, uri) => template.fromUri(uri),
    };
  },
  "url-template": async () => ({
    parse: (await import("url-template")).parseTemplate,
    expand: (template, values) => template.expand(values),
  }),
};

function withEach(names, toContender) {
  return Object.fromEntries(
    names.map((name) => [name, async () => toContender(await LIBRARIES[name]())]),
  );
}

const ALL = Object.keys(LIBRARIES);

const MATCH = withEach(ALL.slice(0, 3), ({ parse, match }) => ({
  prepare: parse,
  run: (template, { uri }) => match(template, uri),
}));

export const JOBS = {
  isValid: {
    ours: async () => {
      const { isValid } = await ours();
      return { prepare: asIs, run: (text) => isValid(text) };
    },
    "ajv-formats": async () => {
      const pattern = (await import("ajv-formats/dist/formats.js")).fullFormats["uri-template"];
      return { prepare: asIs, run: (text) => pattern.test(text) };
    },
    "@cfworker/json-schema": async () => {
      const test = (await import("@cfworker/json-schema")).format["uri-template"];
      return { prepare: asIs, run: (text) => test(text) };
    },
  },
  expand: withEach(ALL, ({ parse, expand }) => ({
    prepare: parse,
    run: (template, { values }) => expand(template, values),
  })),
  "parse and expand": withEach(ALL, ({ parse, expand }) => ({
    prepare: asIs,
    run: (text, { values }) => expand(parse(text), values),
  })),
  match: MATCH,
  "match, lists": MATCH,
  "match, reordered query": MATCH,
};
