import { reasonOf } from "../../source/user-error";
import type { Answer, Question } from "../remote-checker";
import { Checker } from "./checker";

type Method = (...parameters: readonly unknown[]) => unknown;

const checker = new Checker();

function answer({ id, method, parameters }: Question): Answer {
  try {
    return { id, result: (checker[method] as Method).call(checker, ...parameters) };
  } catch (error) {
    return { id, reason: reasonOf(error) };
  }
}

self.onmessage = ({ data }: MessageEvent<Question>) => {
  self.postMessage(answer(data));
};
