export const LINK_REMEDY: string = "A link starts with http://, https://, mailto: or tel:, or is # and an id.";

/** Whether a template or markup may link to this. */
export function isAllowedLink(link: string): boolean {
  return /^(?:#|https?:\/\/|mailto:|tel:)./i.test(link.trim());
}
