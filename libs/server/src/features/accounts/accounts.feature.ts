import { defineFeature } from '../../kernel/features/feature.js';
import { AccountSessions } from './account-sessions.js';
import { FirstStart } from './first-start.js';
import { InsightController } from './insight.controller.js';
import { MyAccountController } from './my-account.controller.js';
import { RolesRules } from './roles.rules.js';
import { Safeguards } from './safeguards.js';
import { TwoStepController } from './two-step.controller.js';
import { UserAdminController } from './user-admin.controller.js';
import { userCommand } from './user.command.js';
import { UsersRules } from './users.rules.js';

/** Apart from the rest, so that an application's features start with the roles and the administrator in place. */
const firstStart = defineFeature({ name: '_first-start', providers: [FirstStart] });

/** The rules of users and roles, and the routes that manage accounts. */
export const accounts = defineFeature({
  name: '_accounts',
  needs: [firstStart],
  comesLast: true,
  controllers: [MyAccountController, TwoStepController, UserAdminController, InsightController],
  providers: [AccountSessions, RolesRules, Safeguards, UsersRules],
  commands: [userCommand],
});
