export { costAt, loadAt, planAt } from '@gridhull/home';
export type { Cell, Table } from '@gridhull/series';
export { resultCsv, resultTable, summarise } from './report';
export { freezeStudy, runAndFreeze, runStudy } from './run';
export type { Sources } from './sources';
export { addPart, type PortfolioPart } from './portfolio/parts';
export { openPortfolio, type Portfolio } from './portfolio/portfolio';
