// The entry `uri-template-lint/ajv`. Its standalone code must require the package that is installed.
import addToAjv from "./index.ts";

const addUriTemplate: typeof addToAjv = (ajv, options) =>
  addToAjv(ajv, { runtime: "uri-template-lint/ajv/runtime", ...options });

export default addUriTemplate;
