/**
 * A train: text in any form that humpyard reads, a file's bytes, one label per car, or an earlier
 * result.
 */
export type TrainInput =
  string | Uint8Array | readonly (string | number)[] | { train: readonly (string | number)[] };

export type Algorithm = "greedy-pc" | "colouring" | "coloring" | "split" | "least-waste" | "optimal" | "rule";

/** The piece of text that stands for one car in a plain sequence. */
export type Unit = "character" | "word" | "name" | "line";

/**
 * The separator between the cells of a car list. "space" is one space or more, and "aligned" is two
 * or more.
 */
export type Separator = "comma" | "semicolon" | "tab" | "bar" | "space" | "aligned";

/**
 * Line numbers counted from 1, as an array or as text such as "3,7-9". In a JSON list, the numbers
 * count its objects instead of its lines.
 */
export type Lines = readonly number[] | string;

/** A description of how a car list was read. */
export interface Layout {
  separator: Separator | null;
  /** The number of the header's line. */
  header: number | null;
  /** The number of the destination column, counted from 1. */
  column: number | null;
  /** The number of the column that has the cars' own numbers, counted from 1. */
  car_column: number | null;
  /** The rows that are neither cars nor the header, with reasons such as "total". */
  left_out: { line: number; reason: string }[];
}

/** The error that every function throws for input that it cannot read. */
export interface ReadError extends Error {
  /** The number of the line at fault, counted from 1. */
  line?: number;
  /** The first rows of a car list. They are given if the option `column` may help. */
  preview?: { rows: string[][]; has_header: boolean };
  /** The layout of a car list, as far as it was understood. */
  layout?: Layout;
  /**
   * Sets of options for `parse`, each of which would force a reading. The likeliest comes first.
   */
  remedies?: ParseOptions[];
}

export interface ParseOptions {
  /** The destination column of a car list, by heading or by number from 1. */
  column?: string | number;
  unit?: Unit;
  /** Reads the train from its rear to its front. */
  reverse?: boolean;
  separator?: Separator;
  /** The line of a car list's header, or 0 if it has none. */
  header?: number;
  /** The lines to leave out because they hold no car. */
  leave_out?: Lines;
  /** The lines to read as cars, whatever they look like. */
  take?: Lines;
  /** The column of the cars' own numbers, by heading or by number from 1, or 0 for none. */
  car_column?: string | number;
  /** Reads the numbers in "3_2" or "Bern(2)", and positions such as "1~3", as counts of cars. */
  counts?: boolean;
  /** Accepts a doubtful train as it was read, and adds a note instead of throwing an error. */
  as_is?: boolean;
  /** The sheet to read if the input is a workbook's bytes, by name or by number from 1. */
  sheet?: string | number;
  /** The encoding to use if the input is a text file's bytes, such as "windows-1251" or "gbk". */
  encoding?: string;
}

export interface Parsed {
  /** The label of each car, in order of arrival. */
  train: string[];
  cars: number;
  destinations: number;
  /** A short description, such as "10 cars, 6 destinations, column Ziel". */
  summary: string;
  /** Notes on what the reader merged, skipped or guessed. */
  notes: string[];
  car_names: string[] | null;
  column: string | null;
  /** Another unit with which the same text could plausibly be read. */
  alternative: Unit | null;
  /** The layout, if the input was a car list. */
  layout?: Layout;
  /** The sheet that was read, if the input was a workbook. */
  sheet?: string;
  /** All visible sheets, if the input was a workbook. */
  sheets?: string[];
  /** The encoding that was used, if the input was a text file's bytes. */
  encoding?: string;
}

export interface SolveOptions {
  /** The method. The default is "greedy-pc". */
  algorithm?: Algorithm;
  /**
   * A rule of your own, such as "walk - size", to solve by. Of the waiting destinations, the one for
   * which this formula is least goes next. The formula is parsed, and is never run as JavaScript.
   */
  rule?: string;
  /** The destinations among which GREEDY-PC looks for triples. The default is "clique". */
  triples?: "clique" | "all";
  /**
   * The seconds that the optimal search may take. The default is 10. The call blocks while the
   * search runs.
   */
  time_limit?: number;
}

/**
 * The order in which the destinations must leave: "ascending", "descending", or a list of stations.
 * The list is an array, or text with commas.
 */
export type Order = string | readonly (string | number)[];

export type Scheme = "fewest-pulls" | "triangular" | "geometric";

/** If either of these options is given, the solution has a `schedule`. */
export interface YardOptions {
  /** The number of tracks that the yard has. */
  tracks?: number;
  /**
   * The sorting scheme. By default, the train is sorted in one roll-in if the yard has enough
   * tracks, and otherwise by "fewest-pulls".
   */
  scheme?: Scheme;
}

/** The options for a given order. An order has one best plan, so no method can be chosen. */
export interface OrderOptions extends YardOptions {
  order: Order;
  algorithm?: undefined;
  rule?: undefined;
  triples?: undefined;
}

/**
 * One move of a schedule. Tracks are counted from 1. `roll` names a track for each car that waits
 * before the hump, starting at the front.
 */
export type Move = { roll: readonly number[] } | { back: number } | { out: number };

export interface Schedule {
  scheme: Scheme | "one-pass";
  moves: Move[];
  track_count: number;
  /** The number of times that a track is pulled, either back or out. */
  pulls: number;
  /** The number of times that a car rolls over the hump. */
  rolls: number;
  /** Whether `pulls` equals `lower_bound`, so that no schedule in this yard takes fewer pulls. */
  proven: boolean;
  lower_bound: number;
  /**
   * The number of runs. A run is a longest piece of the outgoing train whose cars are in order of
   * arrival.
   */
  runs: number;
  /** The most cars on one track at any time. */
  fullest_track: number;
  /** The numbers of the cars, counted from 1, in the order in which they leave. */
  outgoing: number[];
}

/** A solution, with the same fields as the output of `humpyard solve --json`. */
export interface Solution {
  version: 1;
  cars: number;
  destinations: number;
  algorithm: Exclude<Algorithm, "coloring">;
  /** The formula, if the algorithm is "rule". */
  rule?: string;
  track_count: number;
  /** The numbers of each track's cars, counted from 1. The tracks are in pull-out order. */
  tracks: number[][];
  train: string[];
  car_names?: string[];
  /** The destinations in the order in which they leave. */
  order: string[];
  /** The plan as a partition, such as "{2}, 1, {3}; {4}". */
  pseudochains: string;
  /**
   * The schedule, if the option `tracks` or `scheme` was given. The other fields still describe the
   * plan for one roll-in that the schedule starts from.
   */
  schedule?: Schedule;
  /**
   * A number of tracks that every plan needs. This field and the three below it come only with
   * "optimal".
   */
  lower_bound?: number;
  proven?: boolean;
  proof?: "weights" | "subset-dp" | "branching";
  /** The weights that prove `lower_bound`: one for point 0, and then one per car. */
  weights?: number[];
}

export interface OrderedSolution extends Omit<Solution, "algorithm"> {
  algorithm: "given-order";
  /** The stations of the order for which this train has no car, if there are any. */
  passed_over?: string[];
}

export interface TraceOptions extends SolveOptions {
  /** The first step to return, counted from 0. */
  from?: number;
  /** The largest number of steps to return. The default is 1,000. */
  limit?: number;
}

export interface TraceStep {
  /**
   * The first and the last line of the pseudocode that the step carries out. GREEDY-PC's lines are
   * numbered as in the paper's Algorithm 1.
   */
  lines: [number, number];
  explanation: string;
  /** The reasons for the first 200 refusals, if the step is a run of refusals. */
  refusals: string[];
  /** The number of refusals beyond those in `refusals`. */
  more_refusals: number;
  /** The triple that was added, or the first that was refused. */
  triple: [string, string, string] | null;
  /** The pseudochains after this step. */
  pseudochains: string[];
}

/** The rules that a plan or a schedule must obey, besides sorting the train. */
export interface CheckOptions {
  tracks?: number;
  order?: Order;
}

/** The result of `check`. It has `pulls` and `rolls` only if a schedule was checked. */
export type Verdict =
  | { feasible: true; track_count: number; fault: null; pulls?: number; rolls?: number }
  | { feasible: false; track_count: null; fault: string };

/** Reads a train, and says how it was understood. */
export function parse(input: TrainInput, options?: ParseOptions): Parsed;

/** Finds the plan with the fewest tracks for a given order. */
export function solve(train: TrainInput, options: OrderOptions): OrderedSolution;
/** Finds a checked plan. */
export function solve(train: TrainInput, options?: SolveOptions & YardOptions): Solution;

/** Returns the method's steps, and how many steps there are in all. */
export function trace(train: TrainInput, options?: TraceOptions): { total: number; steps: TraceStep[] };

/**
 * Checks a plan or a schedule. It can be given as tracks, as moves, as a solution, or as any text
 * that `humpyard check` reads. Tracks name their cars by place in the train, or by the car list's
 * own numbers. If a solution has a schedule, the schedule is checked.
 */
export function check(
  train: TrainInput,
  plan:
    | readonly (readonly (number | string)[])[]
    | { tracks: (number | string)[][] }
    | readonly Move[]
    | { moves: readonly Move[] }
    | string,
  options?: CheckOptions,
): Verdict;

/**
 * Returns the label of each car of a random train. Without `destinations`, every way to group the
 * cars is equally likely. The defaults are 50 cars and seed 1.
 */
export function randomTrain(options?: {
  cars?: number;
  destinations?: number;
  seed?: number | bigint;
}): string[];

export interface DrawOptions {
  /** The default is "intervals". If cars are pulled back, "graph" later gives the table of routes. */
  picture?: "intervals" | "graph" | "yard";
  /** The step, counted from 0 as on the page. A step past the end means the last one. */
  step?: number;
  /** The size in pixels. Each side is from 100 to 8000, and the default is 1600 by 900. */
  width?: number;
  height?: number;
  /** Leaves out the white background. */
  transparent?: boolean;
}

/** Solves the train, and returns a picture of one step as the text of an SVG file. */
export function draw(
  train: TrainInput,
  options?: DrawOptions & ((SolveOptions & YardOptions) | OrderOptions),
): string;
