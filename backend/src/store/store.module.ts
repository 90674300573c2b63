import type { DynamicModule } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import type { DataSource } from 'typeorm';

/** Hands an open store to Nest, which closes it when the server stops. */
export const storeModule = (store: DataSource): DynamicModule =>
  TypeOrmModule.forRootAsync({ useFactory: () => store.options, dataSourceFactory: async () => store });
