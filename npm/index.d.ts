/** Text in any form that humpyard reads, a file's bytes, a label per car, or an earlier result. */
export type TrainInput =
  string | Uint8Array | readonly (string | number)[] | { train: readonly (string | number)[] };

export type Algorithm = "greedy-pc" | "colouring" | "coloring" | "split" | "least-waste" | "optimal";

/** What makes one car in a plain sequence. */
export type Unit = "character" | "word" | "name" | "line";

/** What parts the cells of a car list: "space" is one or more, "aligned" two or more. */
export type Separator = "comma" | "semicolon" | "tab" | "bar" | "space" | "aligned";

/** Line numbers from 1, as a list or as text such as "3,7-9". In a JSON list they count its objects. */
export type Lines = readonly number[] | string;

/** How a car list was read. */
export interface Layout {
  separator: Separator | null;
  /** The header's line. */
  header: number | null;
  /** The number of the destination column, from 1. */
  column: number | null;
  /** The same for the cars' own numbers. */
  car_column: number | null;
  /** The rows that are neither cars nor the header, with reasons such as "total". */
  left_out: { line: number; reason: string }[];
}

/** What every function throws for input that it cannot read. */
export interface ReadError extends Error {
  /** The line at fault, from 1. */
  line?: number;
  /** The top of a car list, when `column` may help. */
  preview?: { rows: string[][]; has_header: boolean };
  /** For a car list, how far it was understood. */
  layout?: Layout;
  /** Options for `parse` that would each force a reading, the likeliest first. */
  remedies?: ParseOptions[];
}

export interface ParseOptions {
  /** The destination column of a car list, by heading or by number from 1. */
  column?: string | number;
  unit?: Unit;
  /** The input lists the train from the rear. */
  reverse?: boolean;
  separator?: Separator;
  /** The line of a car list's header, or 0 if it has none. */
  header?: number;
  /** Lines that hold no car. */
  leave_out?: Lines;
  /** Rows that are cars, whatever they look like. */
  take?: Lines;
  /** The column of the cars' own numbers, by heading or by number from 1, or 0 for none. */
  car_column?: string | number;
  /** Reads the numbers in "3_2" or "Bern(2)", and positions such as "1~3", as counts of cars. */
  counts?: boolean;
  /** Takes the train as it was read, and turns a question about it into a note. */
  as_is?: boolean;
  /** For bytes: a workbook's sheet, by name or by number from 1. */
  sheet?: string | number;
  /** For bytes: a text file's encoding, such as "windows-1251" or "gbk". */
  encoding?: string;
}

export interface Parsed {
  /** A label per car, in order of arrival. */
  train: string[];
  cars: number;
  destinations: number;
  /** Such as "10 cars, 6 destinations, column Ziel". */
  summary: string;
  /** What was merged, skipped or guessed. */
  notes: string[];
  car_names: string[] | null;
  column: string | null;
  /** Another likely way to read the same text. */
  alternative: Unit | null;
  /** For a car list. */
  layout?: Layout;
  /** For a workbook, the sheet that was read and all that are visible. */
  sheet?: string;
  sheets?: string[];
  /** For a text file's bytes. */
  encoding?: string;
}

export interface SolveOptions {
  /** "greedy-pc" unless given. */
  algorithm?: Algorithm;
  /** Where GREEDY-PC looks for triples; "clique" unless given. */
  triples?: "clique" | "all";
  /** Seconds for the optimal search; 10 unless given. The call blocks meanwhile. */
  time_limit?: number;
}

/** How the destinations must leave: "ascending", "descending", or a line's stations, as an array or with commas. */
export type Order = string | readonly (string | number)[];

export type Scheme = "fewest-pulls" | "triangular" | "geometric";

/** With either of these, the solution has a `schedule`. */
export interface YardOptions {
  /** The yard has only this many tracks. */
  tracks?: number;
  /** Unless given, one pass if that fits, and otherwise "fewest-pulls". */
  scheme?: Scheme;
}

/** An order has one best plan, so it takes no method. */
export interface OrderOptions extends YardOptions {
  order: Order;
  algorithm?: undefined;
  triples?: undefined;
}

/** Tracks count from 1. `roll` names one for each car on the lead, front first. */
export type Move = { roll: readonly number[] } | { back: number } | { out: number };

export interface Schedule {
  scheme: Scheme | "one-pass";
  moves: Move[];
  track_count: number;
  /** Tracks pulled, back or out. */
  pulls: number;
  /** Cars over the hump. */
  rolls: number;
  /** Whether `pulls` meets `lower_bound`, so that no schedule in this yard takes fewer. */
  proven: boolean;
  lower_bound: number;
  /** The pieces of the outgoing train whose cars are in order of arrival. */
  runs: number;
  /** The most cars on one track at any time. */
  fullest_track: number;
  /** Car numbers from 1, as they leave. */
  outgoing: number[];
}

/** The same as the output of `humpyard solve --json`. */
export interface Solution {
  version: 1;
  cars: number;
  destinations: number;
  algorithm: Exclude<Algorithm, "coloring">;
  track_count: number;
  /** Car numbers from 1, tracks in pull-out order. */
  tracks: number[][];
  train: string[];
  car_names?: string[];
  /** The destinations as they leave. */
  order: string[];
  /** Such as "{2}, 1, {3}; {4}". */
  pseudochains: string;
  /** With `tracks` or `scheme`. The fields above still describe the one-pass plan that it starts from. */
  schedule?: Schedule;
  /** The rest come with "optimal" only. */
  lower_bound?: number;
  proven?: boolean;
  proof?: "weights" | "subset-dp" | "branching";
  /** Point 0 first, then one per car. */
  weights?: number[];
}

export interface OrderedSolution extends Omit<Solution, "algorithm"> {
  algorithm: "given-order";
  /** The stations of the order for which this train has no car, if there are any. */
  passed_over?: string[];
}

export interface TraceOptions extends SolveOptions {
  /** The first step to return, from 0. */
  from?: number;
  /** The most steps to return; 1,000 unless given. */
  limit?: number;
}

export interface TraceStep {
  /** The first and last pseudocode line. GREEDY-PC's are numbered as in the paper's Algorithm 1. */
  lines: [number, number];
  explanation: string;
  /** For a run of refusals, the first 200 with their reasons, and how many more there are. */
  refusals: string[];
  more_refusals: number;
  /** The triple that was added, or the first that was refused. */
  triple: [string, string, string] | null;
  /** The pseudochains after this step. */
  pseudochains: string[];
}

/** What a plan or a schedule must keep to, besides sorting the train. */
export interface CheckOptions {
  tracks?: number;
  order?: Order;
}

/** `pulls` and `rolls` come with a schedule. */
export type Verdict =
  | { feasible: true; track_count: number; fault: null; pulls?: number; rolls?: number }
  | { feasible: false; track_count: null; fault: string };

/** Reads a train, and says how it was understood. */
export function parse(input: TrainInput, options?: ParseOptions): Parsed;

/** Finds the plan with the fewest tracks for a given order. */
export function solve(train: TrainInput, options: OrderOptions): OrderedSolution;
/** Finds a checked plan. */
export function solve(train: TrainInput, options?: SolveOptions & YardOptions): Solution;

/** The method's steps, and how many there are in all. */
export function trace(train: TrainInput, options?: TraceOptions): { total: number; steps: TraceStep[] };

/**
 * Marks tracks of places or of the list's own car numbers, moves, a solution, or text as for `humpyard check`.
 * Of a solution that has a schedule, it marks the schedule.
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

/** A label per car. Without `destinations`, every grouping is equally likely. 50 cars and seed 1 unless given. */
export function randomTrain(options?: {
  cars?: number;
  destinations?: number;
  seed?: number | bigint;
}): string[];
