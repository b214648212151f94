// skinsmith/app: the application kit.

export type { Conditions, Order, Where } from './data/conditions.ts';
export type { Tables } from './data/database.ts';
export {
  type AnyEntity,
  type Changes,
  type Entity,
  type EntityOptions,
  entity,
  type IdOf,
  type Row,
} from './data/entity.ts';
export { type Home, type HomeKind, type HomeOverrides, home } from './data/home.ts';
export { type Migration, migration } from './data/migrate.ts';
export { type Query, type QueryOptions, query, type Results } from './data/query.ts';
export type { ColumnSpec, Schema } from './data/schema.ts';
export { sql } from './data/sql.ts';
export type { Store } from './data/store.ts';
export { Conflict, type Fault, Invalid, NotAuthorised, NotFound, NotLoggedIn, Refusal } from './errors.ts';
export { type Flow, flow } from './flows/flow.ts';
export { businessProcess, type Process } from './flows/process.ts';
export type { Task } from './flows/tasks.ts';
export type { Choice } from './forms/choices.ts';
export { field } from './forms/field.ts';
export type { Field, Fields, StoredFile, Values } from './forms/field-types.ts';
export type { Form, FormOptions } from './forms/form.ts';
export { type Control, checkboxes, type InputTemplate } from './forms/inputs.ts';
export { linkButton } from './forms/link-button.ts';
export type { Mail } from './messaging/mail.ts';
export { type Topic, topic } from './messaging/push.ts';
export { type ConversationKind, conversation } from './navigation/conversation.ts';
export { onError } from './navigation/error-rules.ts';
export { everyPage, type Page, page } from './navigation/page.ts';
export type { PageContext } from './navigation/page-context.ts';
export type { Outcome } from './navigation/page-definition.ts';
export { download } from './navigation/responses.ts';
export { type Destination, Link, type Route, route } from './navigation/route.ts';
export { run } from './run/run.ts';
export { type Crud, type CrudOptions, crud } from './screens/crud.ts';
export { registration } from './screens/register.ts';
export { routes } from './screens/routes.ts';
export { type Authentication, type Authenticator, openId } from './security/authenticators.ts';
export type { Identity } from './security/identity.ts';
export {
  anyone,
  hasRole,
  loggedIn,
  permitted,
  type Restriction,
  restricted,
  restriction,
} from './security/restrictions.ts';
export type { User } from './security/user.ts';
export { type AppConfig, defineApp } from './server/config.ts';
export type { Context } from './server/context.ts';
export type { Settings } from './server/settings.ts';
export { type RunningApp, startApp } from './server/start-app.ts';
export { type TestApp, testApp } from './testing/test-app.ts';
export { type Shown, Visitor } from './testing/visitor.ts';
export { csvLine } from './views/csv.ts';
export { views } from './views/derived.ts';
export { frame } from './views/frame.ts';
export type { Layout, Parts } from './views/render-page.ts';
export { showValue } from './views/show-value.ts';
