// Starts the long files first, so that no worker is left to run one alone at the end.
import { BaseSequencer, type TestSpecification } from 'vitest/node'

const LONG = /(every-command|api-walk|looks|package|counts|soak|waits|real-sets)\.test\.ts$/

export class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isLong = ({ moduleId }: TestSpecification): number => Number(LONG.test(moduleId))
    return (await super.sort(files)).sort((a, b) => isLong(b) - isLong(a))
  }
}
