/** Version 3, whose numbering Claims uses. The address without a version may show a later, different text. */
export const PAPER_URL = "https://arxiv.org/abs/cs/0205064v3";
