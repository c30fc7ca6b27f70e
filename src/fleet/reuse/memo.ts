/** Something that a computation asked of a registry. Equal answers are identical (`===`). */
export interface Question {
  answer(): unknown;
  /** The recording that last noted it, so that it is noted once. */
  notedIn: number;
}

/** What one run asked and was told, from the point where it left the run that it branches from. */
interface Run<T> {
  questions: Question[];
  answers: unknown[];
  result: T;
  /** By the number of a question, the runs that got another answer to it. */
  branches: (Map<unknown, Run<T>> | undefined)[] | undefined;
}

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
    if (this.noted) throw new Error('A remembered computation cannot use another.');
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
 */
export class Memo<T> {
  private first: Run<T> | undefined;

  constructor(private readonly recorder: Recorder) {}

  get(compute: () => T): T {
    let run = (this.first ??= this.runFrom(0, compute));
    for (let index = 0, asked = 0; index < run.questions.length;) {
      const answer = run.questions[index]?.answer();
      asked++;
      if (answer === run.answers[index]) {
        index++;
        continue;
      }
      const branches: Map<unknown, Run<T>> = ((run.branches ??= [])[index] ??= new Map());
      const branch = branches.get(answer);
      if (!branch) {
        const fresh = this.runFrom(asked, compute);
        branches.set(answer, fresh);
        return fresh.result;
      }
      [run, index] = [branch, 0];
    }
    return run.result;
  }

  private runFrom(asked: number, compute: () => T): Run<T> {
    const recording = this.recorder.record(compute);
    const questions = recording.questions.slice(asked);
    this.recorder.weight += 500 + questions.length * 16;
    const answers = questions.map((question) => question.answer());
    return { questions, answers, result: recording.result, branches: undefined };
  }
}
