import { expect, test } from 'vitest';
import { actionOf, mayAct } from './acting-links.js';

const at = (address) => new URL(address, 'https://shop.example');
const lines = (text) => text.trim().split(/\s+/);

test.each(
  lines(`
  /posts/7/delete /posts/7/delete/ /posts/7/delete.html /posts/my-ferry/delete /blog/my-ferry/delete /account/delete
  /posts/deletePost/4 /Posts/Delete/4 /posts/delete_comment/4 /delete-item/4 /posts/7/delete-image /deleteuser.php
  /delete.php?id=3 /del.asp?ID=3 /post_delete.php /removeFriend?name=ann /docs/7/delete /docs/delete/7 /delete-account
  /todo?del=6 /todo?delete_id=6 /todo?deleteId=6 /index.php?r=post/delete&id=3 /index.php?r=post%2Fdelete
  /index.php?option=com_content&task=article.trash /wp-admin/post.php?post=3&action=trash /x?do=remove
  /cart/clear /cart/empty /cart/add/5 /cart/remove/5 /clear-cart /emptyCart /add-to-cart/9 /addToCart?sku=a
  /?add-to-cart=9 /cart/?remove_item=a1 /shop?add_to_wishlist=4 /x?_wpnonce=a1b2 /course/mod.php?sesskey=a1
  /orders/12/cancel /orders/cancel/12 /tasks/3/toggle /complete/3 /comments/3/approve /users/3/ban /posts/3/archive
  /notifications/mark-all-read /cache/flush /unsubscribe?u=ann /keys/0b9e6c1e-8f0a-4c55-9d1b-3a1f7c2e9d10/revoke
  /beitraege/7/l%C3%B6schen /beitrag/loeschen/7 /articles/7/supprimer /productos/eliminar/7 /itens/7/excluir
  /panier/vider /items/7/%E5%89%8A%E9%99%A4 /#/posts/7/delete /app#!/todo?del=6`),
)('%s changes something', (address) => {
  expect(actionOf(at(address))?.kind).toBe('change');
});

test.each(
  lines(`
  /logout /logout.html /users/sign_out /Account/LogOff /wp-login.php?action=logout /?logout=1 /j_spring_security_logout
  /userLogout /LOGOUT /connect/endsession /abmelden /deconnexion /cerrar-sesion /sair /#/logout`),
)('%s logs out', (address) => {
  expect(actionOf(at(address))?.kind).toBe('log-out');
});

test.each([
  ['/docs/sql-delete.html', 'DELETE'],
  ['/docs/16/sql-delete.html', 'DELETE'],
  ['/sql-delete.html', 'DELETE'],
  ['/lang_delete.html', 'DELETE'],
  ['/reference/methods/DELETE', 'DELETE'],
  ['/http/DELETE', 'DELETE'],
  ['/en-US/docs/Web/API/Element/remove', 'remove()'],
  ['/docs/api/deleteUser', 'Delete user'],
  ['/help/delete-account', 'Delete your account'],
  ['/guide/auth/sign-out', 'Sign out'],
  ['/blog/how-to-remove-stains', 'How to remove stains'],
  ['/blog/remove-stains', 'Remove stains'],
  ['/remove-stains', 'Remove stains'],
  ['/2024/05/remove-stains', 'Remove stains'],
  ['/blog/how-to-log-out-everywhere', 'Log out everywhere'],
  ['/questions/123/delete-a-branch-in-git', 'How do I delete a branch?'],
  ['/cancellation-policy', 'Cancellation policy'],
  ['/wiki/Delete', 'Delete'],
  ['/search?q=delete', 'Results'],
  ['/archive/2024', 'Archive'],
  ['/2024/archive', 'Archive'],
  ['/block/1234', 'Block 1234'],
  ['/password/reset', 'Reset your password'],
  ['/posts/7/edit', 'Edit'],
  ['/posts/add', 'Add a post'],
  ['/posts/7', 'Cancel'],
  ['/cart', 'Cart'],
  ['/shop', 'Clear filters'],
  ['/posts?status=deleted', 'Deleted'],
  ['/places/marina-del-rey', 'Marina del Rey'],
  ['/hotel/playa-del-carmen/12', 'Playa del Carmen'],
  ['/del-mar/12', 'Del Mar'],
  ['/blog-outline', 'Blog'],
  ['/catalog-offers', 'Offers'],
  ['/preview?token=abc', 'Preview'],
  ['/auth?client_id=a&nonce=b', 'Log in'],
])('%s, called "%s", is a page', (address, label) => {
  expect(actionOf(at(address), { label })).toBeUndefined();
});

test.each([
  'Delete',
  'Delete this post',
  'Remove Blue shirt',
  'Add to cart',
  'Empty basket',
  'Löschen',
  'Beitrag löschen',
  'Supprimer',
  'Eliminar',
  'Excluir',
  '削除する',
])('a link called "%s" changes something', (label) => {
  expect(actionOf(at('/x/7'), { label })?.kind).toBe('change');
  expect(actionOf(at('/x/7'), { label: '×', title: label })?.kind).toBe('change');
});

test('a hint is enough to keep a page out of a sample', () => {
  expect(['/docs/sql-delete.html', '/export', '/fares'].map((address) => mayAct(at(address)))).toEqual([
    true,
    true,
    false,
  ]);
});
