import { reasonOf } from "../../source/user-error";
import type { Answer, Question } from "../remote-checker";
import { Checker } from "./checker";

const checker = new Checker();

function answer({ id, method, parameters }: Question): Answer {
  try {
    return { id, result: Reflect.apply(checker[method], checker, parameters) as unknown };
  } catch (error) {
    return { id, reason: reasonOf(error) };
  }
}

self.onmessage = ({ data }: MessageEvent<Question>) => {
  self.postMessage(answer(data));
};
