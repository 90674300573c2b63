import { using } from '../store/connect';
import { openStore } from '../store/open-store';
import { storePlace } from '../store/place';
import { Tokens } from './tokens';

export const withTokens = <Value>(work: (tokens: Tokens) => Promise<Value>): Promise<Value> =>
  using(openStore(storePlace()), (store) => work(new Tokens(store)));
