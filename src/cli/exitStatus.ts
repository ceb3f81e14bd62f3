/** That an instance is infeasible is an answer. */
export const EXIT_STATUS = { answer: 0, failure: 1, badInput: 2 } as const;
