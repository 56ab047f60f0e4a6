import type { Chat, Message, Update } from 'grammy/types';

export const messageOf = (update: Update): Message | undefined =>
  update.message ?? update.edited_message ?? update.guest_message;

export const chatOf = (update: Update): Chat | undefined =>
  (messageOf(update) ?? update.callback_query?.message ?? update.my_chat_member)?.chat;

/** Anonymous admins and channels have a placeholder `from`, so they go by the chat that they speak as. */
export function senderOf(update: Update): string {
  const message = messageOf(update);
  if (message?.sender_chat) return `as${message.sender_chat.id}`;
  return `${(message ?? update.callback_query ?? update.inline_query ?? update.my_chat_member)?.from?.id ?? 'nobody'}`;
}

/** Whether a sender is a group or a channel that someone speaks as. */
export const isChat = (sender: string): boolean => sender.startsWith('as');
