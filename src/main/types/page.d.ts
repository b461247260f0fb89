// The page loads OpenLayers' whole build as a script, so that it needs no bundler.
declare const ol: typeof import("ol/dist/ol.js").default;

// The parts of the API that the page reads. api/openapi.yaml has all of it.
type Properties = Record<string, any>;
type Link = { rel: string; href: string };
type Fault = { field?: string; row?: number; message: string };
type Provider = { issuer: string; clientId: string; scope: string };
type Access = { secured: boolean; name?: string; admin: boolean; oidc?: Provider };
type Project = { id: string; name: string; currency: string };
type Dem = { id: string; columns: number; rows: number; cellSizeM: number; bbox: number[]; warnings: string[]; upload: { version: number } };
type Collection = { id: string; kind: string; featureCount: number; extent?: { spatial: { bbox: number[][] } }; warnings: string[]; upload?: { version: number } };
type Holdings = { dems: Dem[]; collections: Collection[] };
type Schema = { type?: string; description?: string; default?: unknown; enum?: string[]; minimum?: number; maximum?: number; required?: string[]; properties?: Record<string, Schema>; items?: Schema };
type Process = { id: string; example: Properties; inputs: Record<string, { minOccurs: number; schema: Schema }> };
type UploadVersion = { type: string; name: string; version: number; filename: string | null; sha256: string; created: string };
type Job = { jobID: string; processID: string; status: string; progress: number; message: string; created: string; inputs: Properties; uploads: UploadVersion[]; links: Link[] };
type Features = { type: string; features: { geometry: object | null; properties: Properties }[] };
type Level = { distanceM: number; elevationM: number; gradeLineM: number; restingLevelM?: number | null; allowableLevelM?: number | null; lon: number | null; lat: number | null };
type Reach = {
  fromM: number;
  toM: number;
  diameterMm: number;
  lines: number;
  cost: number;
  velocityMps: number;
  maxRunningPressureM: number;
  maxRestingPressureM: number;
  pipe?: string;
  material?: string;
  pipeClass?: string;
  ratingM?: number;
  pricePerM?: number;
  existing?: { diameterMm: number; ratingM: number; flowLps: number };
};
type Main = { id: string; name?: string; profile: Level[]; inlet?: "source" | "tank" | "main" };
type BuildableMain = Main & { reaches: Reach[]; stations: { atM: number; pumpHeadM: number }[]; tanks: { atM: number; levelM: number }[] };
type Alternative = { lengthM: number; pumpHeadM: number; cost: number; geometry: object; profile: Level[] };
type NumberedAlternative = Alternative & { id: string; number: number; name: string };
type Step = { minAlpha: number; cost: number; features: Features };
type HouseState = { id: string; manifold: number; pressuresM: number[] };
type VillageState = { spreadM: number; villageSpreadM?: number | null; houses: HouseState[] };
type Compromise = VillageState & { partsCost: number; imbalanceM: number; weights: Record<string, number>; manifolds: Properties[] };
type Equity = VillageState & {
  hours: number[];
  minPressureM: number;
  monthlyEnergyCost: number;
  manifolds: Properties[];
  tradeOff: Compromise[];
  before?: VillageState & { dryHouses: { id: string; atHour: number }[] };
};
type Result = {
  features: Features;
  costs: Properties;
  solve: { status: string; lowerBound: number | null; gapPercent: number | null; seconds: number; provenFor?: "grid" | "candidates" | "design" };
  assumptions: Properties;
  warnings: string[];
  route?: { lengthM: number; pumpHeadM: number; profile: Level[]; alternatives?: Alternative[] };
  mains?: Main[];
  network?: { savings: number | null; sources: Properties[]; tradeOff: Step[] };
  wastewater?: Properties[];
  demand?: Properties[];
  equity?: Equity;
};
type Finished = { job: Job; result: Result };

// A form's values by their paths, such as "prices.years". Text that is no value is kept with its language.
type Draft = Record<string, unknown>;
type Refused = { text: string; typedIn: string };
