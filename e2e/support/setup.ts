import { prepareElectron } from '../../scripts/commands';

/** Runs once before all tests, so that a download does not count against a test's time limit. */
export default function setUp(): void {
  prepareElectron();
}
