import type { Study, StudyResult } from '@gridhull/contracts';
import { runAndFreeze, runStudy } from '@gridhull/studies/portable';
import { Injectable } from '@nestjs/common';
import { ForecastsService } from '../forecasts/forecasts.service';

/** The one place where the server computes. The portable entry has no way to read a file. */
@Injectable()
export class StudyRunner {
  private readonly sources = { forecast: (id: string) => this.forecasts.find(id) };

  constructor(private readonly forecasts: ForecastsService) {}

  run(study: unknown): Promise<StudyResult> {
    return runStudy(study, this.sources);
  }

  /** The result, and the study with numbers in place of its forecasts. */
  runAndFreeze(study: Study): Promise<{ study: Study; result: StudyResult }> {
    return runAndFreeze(study, this.sources);
  }
}
