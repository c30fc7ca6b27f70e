/** Something that a computation asked of a registry. Equal answers are identical (`===`). */
export interface Question {
  answer(): unknown;
  /** The key, where the answer depends on nothing but its values. */
  readonly within: object | undefined;
  /** The recording that last noted it, so that it is noted once. */
  notedIn: number;
}

/** A result for the current machine. */
export interface Derived<T> {
  get(): T;
}

/** What one run asked and was told, from the point where it left the run that it branches from. */
interface Run<T> {
  steps: Step<T>[];
  result: T;
}

interface Step<T> {
  question: Question;
  answer: unknown;
  /** The runs that got another answer. */
  branches: Map<unknown, Run<T>> | undefined;
}

/** A question with more answers than this has one for nearly each machine, and keeping them would only cost. */
const MAX_BRANCHES = 100;

/** Notes the questions that are asked while a computation runs. */
export class Recorder {
  /** About how many bytes the memos hold. */
  weight = 0;
  private serial = 0;
  private noted: Question[] | undefined;

  note(question: Question): void {
    if (!this.noted || question.notedIn === this.serial) return;
    question.notedIn = this.serial;
    this.noted.push(question);
  }

  record<T>(compute: () => T): { result: T; questions: Question[] } {
    const questions: Question[] = (this.noted = []);
    this.serial++;
    try {
      return { result: compute(), questions };
    } finally {
      this.noted = undefined;
    }
  }
}

/**
 * The results of one computation that depends on nothing but the registry. Given the same answers, it asks the same
 * questions and gives the same result, so a machine that answers as an earlier one did needs no run of its own.
 * The computation may make memos, but must not get their results.
 */
export class Memo<T> implements Derived<T> {
  /** Whether every run so far is known to have read only the values of one key. */
  isLocal = true;
  private first: Run<T> | undefined;

  constructor(
    private readonly recorder: Recorder,
    private readonly compute: () => T,
  ) {}

  get(): T {
    let run = (this.first ??= this.runFrom(0));
    for (let index = 0, asked = 1; ; asked++) {
      const step = run.steps[index++];
      if (!step) return run.result;
      const answer = step.question.answer();
      if (answer === step.answer) continue;
      const branches = (step.branches ??= new Map<unknown, Run<T>>());
      let branch = branches.get(answer);
      if (!branch) {
        if (branches.size >= MAX_BRANCHES) {
          this.isLocal = false;
          return this.compute();
        }
        branches.set(answer, (branch = this.runFrom(asked)));
      }
      run = branch;
      index = 0;
    }
  }

  private runFrom(asked: number): Run<T> {
    const { result, questions } = this.recorder.record(this.compute);
    const steps = questions
      .slice(asked)
      .map((question) => ({ question, answer: question.answer(), branches: undefined }));
    this.isLocal &&= questions.every(({ within }) => within !== undefined && within === questions[0]?.within);
    this.recorder.weight += 600 + steps.length * 60;
    return { steps, result };
  }
}
