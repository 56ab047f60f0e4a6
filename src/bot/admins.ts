import { GrammyError } from 'grammy';
import type { ChatMember } from 'grammy/types';
import { mention, unmarked } from '../report/markup.js';
import type { BotContext } from './context.js';
import { chatIdOf } from './replies.js';
import { isChat } from './sender.js';

/** Undefined if Telegram refuses the call, as it may for a bot that is no admin, or that a user has not started. */
export function unlessRefused<T>(call: Promise<T>): Promise<T | undefined> {
  return call.catch((error: unknown) => {
    if (error instanceof GrammyError && [400, 403].includes(error.error_code)) return undefined;
    throw error;
  });
}

export interface Rights {
  isAdmin: boolean;
  isAnonymous: boolean;
}

function rightsIn(member: ChatMember | undefined): Rights {
  const isAdmin = member?.status === 'creator' || member?.status === 'administrator';
  return { isAdmin, isAnonymous: isAdmin && member.is_anonymous };
}

async function askRights({ api, chat, from }: BotContext): Promise<Rights | undefined> {
  if (!chat || !from) return undefined;
  const member = await unlessRefused(api.getChatMember(chat.id, from.id));
  if (member) return rightsIn(member);
  const admins = await unlessRefused(api.getChatAdministrators(chat.id));
  const listed = Array.isArray(admins) ? admins.find(({ user }) => user.id === from.id) : undefined;
  // The list may leave anonymous admins out, so being absent from it proves nothing.
  return listed && rightsIn(listed);
}

/** The rights in this group of the person who tapped; undefined if Telegram will not say. */
export function tapperRights(ctx: BotContext): Promise<Rights | undefined> {
  ctx.rights ??= askRights(ctx);
  return ctx.rights;
}

/**
 * In a group, a line that says whose question or panel this is, which also opens the reply box for them alone.
 * A tap carries a person's real name, so it is posted only for someone who has written here under it, and is not hiding it now.
 */
export async function tapperLine(ctx: BotContext): Promise<string | undefined> {
  const { isGroup, from, sender, callbackQuery } = ctx;
  if (!isGroup || !from || isChat(sender)) return undefined;
  const isOpen =
    !callbackQuery || ((await ctx.records.isNamed(chatIdOf(ctx), sender)) && !(await tapperRights(ctx))?.isAnonymous);
  return isOpen ? mention(from.id, unmarked(from.first_name)) : undefined;
}
