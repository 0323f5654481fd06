export const PAPER_URL = "https://arxiv.org/abs/cs/0205064";
