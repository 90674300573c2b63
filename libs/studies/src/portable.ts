export { costAt, loadAt, planAt } from '@gridhull/home';
export type { Cell, Table } from '@gridhull/series';
export { clockSpan, daysOf, explainSchedule } from './kinds/home-explanation';
export { ACTION_NAMES, priceRange } from './kinds/home-reasons';
export { resultCsv, resultTable, summarise } from './report';
export { freezeStudy, runAndFreeze, runStudy } from './run';
export type { Sources } from './sources';
export { addPart, type PortfolioPart } from './portfolio/parts';
export { openPortfolio, type Portfolio } from './portfolio/portfolio';
