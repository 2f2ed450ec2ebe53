import { create } from 'zustand';

export interface Question {
  title: string;
  message: string;
  /** The label of the button that goes ahead. */
  confirm: string;
}

export const useQuestion = create<{ question?: Question & { answer: (yes: boolean) => void } }>(() => ({}));

/** Asks before something that undo cannot take back. */
export function ask(question: Question): Promise<boolean> {
  useQuestion.getState().question?.answer(false);
  return new Promise((resolve) => {
    const answer = (yes: boolean) => {
      useQuestion.setState({ question: undefined });
      resolve(yes);
    };
    useQuestion.setState({ question: { ...question, answer } });
  });
}
