// The shapes of the API's answers, as far as the workbench uses them. openapi.json says what they mean.

/**
 * @typedef {Record<string, string>} Assignment
 * @typedef {{area?: number, width?: number, depth?: number, height?: number, load?: number,
 *   features?: string[]}} Space
 * @typedef {{x: number, y: number, width: number, depth: number}} Block
 * @typedef {Record<string, Block>} Blocks
 * @typedef {{assignment?: Assignment, blocks?: Blocks}} Layout
 * @typedef {{area?: number, maxAspect?: number, minSide?: number, width?: number, depth?: number,
 *   rotate?: boolean, clearance?: number}} Size
 * @typedef {{block: Block, parts: Block[], size: Size, moved: boolean}} Place
 * @typedef {{width: number, depth: number, metric: string, obstacles: (Block & {name: string})[]}} Hall
 * @typedef {{left: number, bottom: number, scale: number}} Walls
 * @typedef {{between: string[], atLeast?: number, atMost?: number}} Rule
 * @typedef {{name: string, current: number | null, pinned: number | null, moveCost: number,
 *   needs: Space, forbidden: number[], size?: Size, fixed?: Block, today?: Block}} Facility
 * @typedef {{id: string, name: string, created: string, facilityCount: number,
 *   locationCount: number, hall?: {width: number, depth: number}}} ProblemLine
 * @typedef {ProblemLine & {revision: string, notes: string[], warnings: string[],
 *   settings?: Record<string, string>, units: Record<string, string>, terms: string[],
 *   tables: string[], maxMoves: number | null, budget: number | null, horizon: number | null,
 *   rules: Rule[], facilities: Facility[], locations: string[], offers: Space[],
 *   exchangeable: boolean, charts: Record<string, number[][]>, draft?: Draft, hall?: Hall,
 *   snap?: number | null}} Problem
 * @typedef {Record<string, number>} Terms
 * @typedef {{cost: number, terms: Terms, assignment: Assignment, blocks?: Blocks, optimal: boolean,
 *   seconds: number, stopReason: string | null}} Result
 * @typedef {{name: string, cost: number, before?: number, saving?: number, share?: string}} CostLine
 * @typedef {{moves: number, investment?: string, payback?: string}} Return
 * @typedef {Return & {unit: string, period: string, running?: CostLine, score?: CostLine,
 *   total: CostLine, terms: CostLine[], noSaving?: string}} Costs
 * @typedef {{layout: number[], assignment: Assignment, pinned: (number | null)[], terms: Terms,
 *   costs: Costs, breaches: string[], currentBreaches: string[], warnings: string[], blocks?: Blocks,
 *   places?: Place[]}} Assessment
 * @typedef {Return & {judged: CostLine, share?: string, terms: Terms, layout: number[],
 *   blocks?: Blocks}} CurvePoint
 * @typedef {{title: string, columns: {heading: string, numeric: boolean, cells: string[]}[]}} Listing
 * @typedef {{id: string, state: string, created: string, label?: string, problemId: string,
 *   revision?: string, rules?: Draft}} JobHead
 * @typedef {JobHead & {cost: number, optimal: boolean, strategy: string, seconds: number,
 *   stopReason?: string, moves?: number, runningSaving?: number, investment?: number}} JobLine
 * @typedef {JobHead & {result: Result, error?: string, saveError?: string,
 *   history: {seconds: number, cost: number}[]}} Job
 * @typedef {{x: number, y: number}} Spot
 * @typedef {{tag: string, attributes: Record<string, string>, text?: string,
 *   children?: Shape[]}} Shape
 * @typedef {{width: number, height: number, shapes: Shape[]}} Picture
 * @typedef {Picture & {marks: (Spot & {width: number, height: number})[], font: string,
 *   legend: (Picture & {caption: string})[], notes: string[], omitsNames: boolean, walls?: Walls,
 *   layout: number[]}} Scene
 * @typedef {{delta: number | null, breaches: string[]}} Swap
 * @typedef {{cost: number, layout: number[], deltas: (number | null)[][], move: number[]}} TraceStep
 * @typedef {{name: string, description: string, default: string, choices: string[]}} Parameter
 * @typedef {{name: string, description: string, extensions: string[],
 *   parameters?: Parameter[], knowsHalls?: boolean}} Format
 * @typedef {{id: string, title?: string, description: string}} Sample
 * @typedef {{name: string, description: string, parameters: Parameter[]}} Strategy
 * @typedef {{strategies: Strategy[], blockStrategies: Strategy[],
 *   problemReaders: Format[], problemWriters: Format[], resultWriters: Format[],
 *   examples: Sample[], templates: Sample[],
 *   limits: {uploadBytes: number, swaps: number, tracedLocations: number}}} Services
 * @typedef {{setting: string, value: string, purpose: string}} Remedy
 * @typedef {{status?: number, detail: string, place?: string, reason?: string, remedies?: Remedy[],
 *   notes?: string[], excerpt?: {rows: number[], columns: string[], cells: string[][]}}} Details
 */

/**
 * The API's scenario: a layout, and what the planner has changed in the rules and data of the file.
 * It is never changed in place, so undo keeps the old ones.
 * @typedef {object} Draft
 * @property {Assignment} [assignment]
 * @property {Blocks} [blocks] a hall's layout; a facility that is left out stands where it does today
 * @property {Record<string, Block | null>} [fixed]
 * @property {Record<string, Size>} [sizes]
 * @property {number} [snap]
 * @property {Assignment} [pinned] all pins; only in runs that other clients started
 * @property {Record<string, string | null>} [pins]
 * @property {Record<string, string[]>} [forbidden]
 * @property {number} [maxMoves]
 * @property {number} [budget]
 * @property {number} [horizon]
 * @property {Rule[]} [rules]
 * @property {Rule[]} [liftedRules]
 * @property {{from: string, to: string, volume: number}[]} [flows]
 * @property {Record<string, Space>} [needs]
 * @property {Record<string, Space>} [offers]
 * @property {Record<string, number>} [moveCosts]
 */

/**
 * A draft with a layout, and what the server makes of it.
 * @typedef {Assessment & {draft: Draft}} Version
 */

export {};
