// Each module attaches itself to the page. The frame comes first, since views measure what it shows.
import "./pages/frame.js";
import "./floor/gestures.js";
import "./floor/finder.js";
import "./panel/costs.js";
import "./panel/solving.js";
import "./panel/progress.js";
import "./panel/curve.js";
import "./panel/rules.js";
import "./panel/selection.js";
import "./pages/moves.js";
import "./pages/data.js";
import "./pages/runs.js";
import "./pages/steps.js";
import "./pages/downloads.js";
import { openKept, showStart } from "./pages/start.js";

if (location.hash) openKept(location.hash.slice(1));
else showStart();
