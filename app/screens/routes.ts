import { field } from '../forms/field.ts';
import { route } from '../navigation/route.ts';

const next = field.string({ max: 4000 });

/** The addresses of the built-in pages: to link to, or to put a page of your own at. */
export const routes = {
  home: route('/'),
  login: route('/login', { next }),
  loginWith: route('/login/{authenticator}', { authenticator: field.string({ required: true }), next }),
  logout: route('/logout'),
  register: route('/register', { next }),
  recover: route('/recover'),
  reset: route('/recover/{token}', { token: field.string({ required: true }) }),
  account: route('/account'),
  users: route('/users', { search: field.string({ label: 'app.search' }), page: field.integer({ min: 1, max: 1e6 }) }),
  newUser: route('/users/new'),
  groups: route('/users/groups'),
  user: route('/users/{id}', { id: field.string({ required: true }) }),
  deleteUser: route('/users/{id}/delete', { id: field.string({ required: true }) }),
  tasks: route('/tasks'),
  task: route('/tasks/{id}', { id: field.integer({ required: true }) }),
};
