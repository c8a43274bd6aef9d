import { messageOf, wordQuoting, type Finding, type RelatedPlace } from "../lint/finding";
import type { Language } from "../messages/message";
import { reportMessages } from "../messages/report";
import type { Located, ReportedFile } from "./reported-file";

/** The steps that lead to a finding, then the other places that it is about. */
export function otherPlaces({ steps, related }: Finding): readonly RelatedPlace[] {
  return [...steps, ...related];
}

export function fileNameOf(file: ReportedFile, place: RelatedPlace): string {
  return place.path === undefined ? file.name : file.nameOf(place.path);
}

/** For formats that give a finding one place and free text: its message, then a line for each of its other places. */
export function messageLines({ file, finding }: Located, language: Language): string[] {
  const places = otherPlaces(finding).map((place) => {
    const [name, data] = [fileNameOf(file, place), { line: place.line, remark: place.message }];
    return name === file.name ? reportMessages.atLine(data) : reportMessages.atLineOfFile({ ...data, name });
  });
  return [messageOf(finding, language), ...places.map((place) => wordQuoting(place, language))];
}
