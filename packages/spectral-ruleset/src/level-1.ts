import base from "./index.ts";
import { withLevel } from "./with-level.ts";

export default withLevel(base, 1);
