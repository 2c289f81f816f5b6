/** One of each control. Its model and rules are in rules/profile.js. */
export const profileForm = {
  title: 'One of each control',
  layout: 'wide',
  markup: `
    <lumeo-form enhance action="/profile" method="post" enctype="multipart/form-data">
      <lumeo-stack gap="6">
        <lumeo-flex wrap>
          <lumeo-form-field label="Name">
            <lumeo-input name="name" autocomplete="name"></lumeo-input>
          </lumeo-form-field>
          <lumeo-form-field label="Password">
            <lumeo-password-input name="password" autocomplete="new-password"></lumeo-password-input>
          </lumeo-form-field>
          <lumeo-form-field label="Role">
            <lumeo-select name="role" placeholder="Choose a role">
              <option value="designer">Designer</option>
              <option value="developer">Developer</option>
              <option value="manager">Manager</option>
            </lumeo-select>
          </lumeo-form-field>
        </lumeo-flex>
        <lumeo-flex wrap>
          <lumeo-form-field label="Town">
            <lumeo-combobox name="town" placeholder="Search towns">
              <option value="ber">Berlin</option>
              <option value="krk">Kraków</option>
              <option value="sao">São Paulo</option>
            </lumeo-combobox>
          </lumeo-form-field>
          <lumeo-form-field label="Weekly rate in euros">
            <lumeo-number-input name="rate" step="0.5"><span slot="prefix">€</span></lumeo-number-input>
          </lumeo-form-field>
          <lumeo-form-field label="Start date">
            <lumeo-date-picker name="start"></lumeo-date-picker>
          </lumeo-form-field>
        </lumeo-flex>
        <lumeo-flex wrap>
          <lumeo-form-field label="Day starts at">
            <lumeo-time-picker name="dayStarts"></lumeo-time-picker>
          </lumeo-form-field>
          <lumeo-form-field label="Sort code">
            <lumeo-mask-input name="sortCode" mask="00-00-00"></lumeo-mask-input>
          </lumeo-form-field>
          <lumeo-form-field label="Skills">
            <lumeo-tag-input name="skills"></lumeo-tag-input>
          </lumeo-form-field>
        </lumeo-flex>
        <lumeo-flex wrap>
          <lumeo-form-field label="First meeting">
            <lumeo-date-time-picker name="meeting"></lumeo-date-time-picker>
          </lumeo-form-field>
          <lumeo-form-field label="Holiday">
            <lumeo-date-range-picker name="holiday"></lumeo-date-range-picker>
          </lumeo-form-field>
        </lumeo-flex>
        <lumeo-flex wrap>
          <lumeo-form-field label="Hours a week">
            <lumeo-slider name="hours" max="40"></lumeo-slider>
          </lumeo-form-field>
          <lumeo-form-field label="Last job">
            <lumeo-rating name="lastJob"></lumeo-rating>
          </lumeo-form-field>
        </lumeo-flex>
        <lumeo-flex wrap>
          <lumeo-form-field label="Plan">
            <lumeo-radio-group name="plan" orientation="horizontal">
              <lumeo-radio value="solo">Solo</lumeo-radio>
              <lumeo-radio value="team">Team</lumeo-radio>
              <lumeo-radio value="company">Company</lumeo-radio>
            </lumeo-radio-group>
          </lumeo-form-field>
          <lumeo-form-field label="Email me about">
            <lumeo-checkbox-group name="topics" orientation="horizontal">
              <lumeo-checkbox value="releases">Releases</lumeo-checkbox>
              <lumeo-checkbox value="events">Events</lumeo-checkbox>
              <lumeo-checkbox value="offers">Offers</lumeo-checkbox>
            </lumeo-checkbox-group>
          </lumeo-form-field>
        </lumeo-flex>
        <lumeo-flex wrap>
          <lumeo-form-field label="About you">
            <lumeo-textarea name="bio" rows="3" maxlength="160" auto-grow show-count></lumeo-textarea>
          </lumeo-form-field>
          <lumeo-form-field label="Portfolio">
            <lumeo-file-upload name="files" max-size="2 MB" max-files="3" multiple></lumeo-file-upload>
          </lumeo-form-field>
        </lumeo-flex>
        <lumeo-flex wrap>
          <lumeo-form-field label="Invitation code">
            <lumeo-otp-input name="code"></lumeo-otp-input>
          </lumeo-form-field>
          <lumeo-form-field label="Signature">
            <lumeo-signature-pad name="signature"></lumeo-signature-pad>
          </lumeo-form-field>
        </lumeo-flex>
        <lumeo-flex wrap>
          <lumeo-form-field><lumeo-switch name="isPublic">Public profile</lumeo-switch></lumeo-form-field>
          <lumeo-form-field required>
            <lumeo-checkbox name="terms">I accept the terms</lumeo-checkbox>
          </lumeo-form-field>
        </lumeo-flex>
        <lumeo-flex gap="2" wrap>
          <lumeo-button type="submit">Save profile</lumeo-button>
          <lumeo-button type="reset" variant="outline">Reset</lumeo-button>
        </lumeo-flex>
      </lumeo-stack>
    </lumeo-form>`,
};
